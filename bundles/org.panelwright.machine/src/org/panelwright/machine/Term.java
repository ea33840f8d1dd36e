package org.panelwright.machine;

import java.util.Set;

/** An expression over the variables. Booleans are 0 and 1, and an enumeration's value is its position. */
public sealed interface Term {
    Term TRUE = new Constant(1);
    Term FALSE = new Constant(0);

    long evaluate(Values values);

    default boolean holds(Values values) {
        return evaluate(values) != 0;
    }

    /** Adds the variables that this term reads. */
    void collectVariables(Set<VariableId> into);

    default Term not() {
        return combine(Operation.EQUAL, FALSE);
    }

    /** Builds a binary term, working it out at once where no variable can change the result. */
    default Term combine(Operation operation, Term right) {
        if (this instanceof Constant first && right instanceof Constant second) {
            return new Constant(operation.apply(first.value(), second.value()));
        }
        if (operation == Operation.AND && (equals(FALSE) || right.equals(FALSE))) {
            return FALSE;
        }
        return new Binary(operation, this, right);
    }

    /** A fixed value. */
    record Constant(long value) implements Term {
        @Override
        public long evaluate(Values values) {
            return value;
        }

        @Override
        public void collectVariables(Set<VariableId> into) {}
    }

    /** The value of a variable. */
    record Read(VariableId variable) implements Term {
        @Override
        public long evaluate(Values values) {
            return values.get(variable);
        }

        @Override
        public void collectVariables(Set<VariableId> into) {
            into.add(variable);
        }
    }

    /** An operation on two terms. */
    record Binary(Operation operation, Term left, Term right) implements Term {
        @Override
        public long evaluate(Values values) {
            return operation.apply(left.evaluate(values), right.evaluate(values));
        }

        @Override
        public void collectVariables(Set<VariableId> into) {
            left.collectVariables(into);
            right.collectVariables(into);
        }
    }
}
