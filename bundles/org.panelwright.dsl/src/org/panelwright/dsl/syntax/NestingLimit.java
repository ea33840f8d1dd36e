package org.panelwright.dsl.syntax;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.Places;
import org.panelwright.files.Diagnostic;

/** Refuses, before parsing, a text that would exhaust the stack of the parser or of whatever walks its result. */
public final class NestingLimit {
    private static final int DEEPEST = 32;
    private static final int MOST_OPERATORS = 100;
    private static final Set<String> OPERATORS = Set.of("not", "and", "or", "+", "-", "*", "/", "%");
    private static final Set<String> OUTSIDE_EXPRESSIONS =
            Set.of("{", "}", "->", "on", "after", "if", "set", "var", "expect", "align");

    private NestingLimit() {}

    public static Optional<Diagnostic> check(Path file, String text) {
        int depth = 0;
        int operators = 0;
        for (Token token : Token.scan(text)) {
            if (token.is("{") || token.is("(")) {
                depth++;
            } else if (token.is("}") || token.is(")")) {
                depth = Math.max(0, depth - 1);
            }
            if (OPERATORS.contains(token.text())) {
                operators++;
            } else if (OUTSIDE_EXPRESSIONS.contains(token.text())) {
                operators = 0;
            }
            if (depth > DEEPEST || operators > MOST_OPERATORS) {
                return Optional.of(Diagnostic.error(
                        LanguageProblem.NESTED_TOO_DEEPLY,
                        Places.in(file, text, token.offset(), token.text().length()),
                        depth > DEEPEST
                                ? "brackets are nested deeper than the limit of " + DEEPEST
                                : "this expression has more than the limit of " + MOST_OPERATORS + " operators",
                        "look for unclosed brackets above, or write it more simply"));
            }
        }
        return Optional.empty();
    }
}
