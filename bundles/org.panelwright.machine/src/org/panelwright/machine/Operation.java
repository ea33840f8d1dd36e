package org.panelwright.machine;

/** The operators of a {@link Term}. Division rounds down, so a remainder has the sign of the divisor. */
public enum Operation {
    OR,
    AND,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    REMAINDER;

    long apply(long left, long right) {
        return switch (this) {
            case OR -> truth(left != 0 || right != 0);
            case AND -> truth(left != 0 && right != 0);
            case EQUAL -> truth(left == right);
            case UNEQUAL -> truth(left != right);
            case LESS -> truth(left < right);
            case AT_MOST -> truth(left <= right);
            case GREATER -> truth(left > right);
            case AT_LEAST -> truth(left >= right);
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case DIVIDE -> Math.floorDiv(left, right);
            case REMAINDER -> Math.floorMod(left, right);
        };
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
