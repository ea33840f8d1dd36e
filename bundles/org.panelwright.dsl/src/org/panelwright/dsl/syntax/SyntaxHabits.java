package org.panelwright.dsl.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Remedies for the guesses that someone makes who knows other languages, or only part of this one. */
final class SyntaxHabits {
    private static final Set<String> PICTURES =
            Set.of("text", "image", "icon", "pixels", "bargraph", "stack", "layers");
    private static final Set<String> CLAUSES =
            Set.of("show", "loop", "backlight", "on", "after", "item", "timeout", "expect", "press", "wait", "{", "}");
    private static final Set<String> REACTING = Set.of("state", "final", "menu");

    private SyntaxHabits() {}

    /**
     * @param before the declaration up to the error, not empty
     * @param rest the token that the parser refuses, and those after it
     */
    static Optional<String> remedy(List<Token> before, List<Token> rest) {
        Token token = rest.get(0);
        String declaration = before.get(0).text();
        if (declaration.equals("scenario")) {
            return inScenario(before, token);
        }
        if (!REACTING.contains(declaration)) {
            return Optional.empty();
        }
        return operator(token, rest.size() > 1 ? rest.get(1).text() : "")
                .or(() -> action(before, token))
                .or(() -> declaration.equals("menu") ? Optional.empty() : picture(before, token));
    }

    private static Optional<String> operator(Token token, String next) {
        return Optional.ofNullable(
                switch (token.text()) {
                    case "&", "|", "!" -> "write 'and', 'or' and 'not' as words";
                    case "+", "-" ->
                        next.equals("=") || token.is(next)
                                ? "write the sum out, as in 'set level = level " + token.text() + " 1'"
                                : null;
                    case "else" ->
                        "write a second reaction without 'if', which is taken when the first one's guard fails";
                    default -> null;
                });
    }

    private static Optional<String> action(List<Token> before, Token token) {
        Token previous = before.get(before.size() - 1);
        List<String> clause = clause(before);
        boolean acts = clause.contains("->") || clause.contains("set") && clause.contains("=");
        if (previous.is("toggle") && clause.contains("on")) {
            return Optional.of("'toggle' is for menu items; in a state, write 'set lamp = not lamp'");
        }
        if (acts && token.is("if")) {
            return Optional.of("put the guard before the actions, as in 'on press if level < 5 -> Up'");
        }
        if (acts && previous.kind() != Token.Kind.SIGN && (token.is("->") || token.is("set"))) {
            return Optional.of("put a comma between actions, as in 'set level = 1, left -> Idle'");
        }
        if (token.kind() == Token.Kind.NUMBER && isDuration(previous)) {
            return Optional.of("write a duration with one unit, as in 90s or 1.5min");
        }
        return Optional.empty();
    }

    private static Optional<String> picture(List<Token> before, Token token) {
        Token previous = before.get(before.size() - 1);
        if (SyntaxHints.after(previous).isEmpty() && PICTURES.contains(token.text()) && depth(before) == 1) {
            return Optional.of(
                    clause(before).contains("show")
                            ? "put several pictures in 'stack { ... }' or 'layers { ... }'"
                            : "write 'show " + token.text() + " ...'");
        }
        return previous.is("show") && (token.is("invert") || token.is("dither"))
                ? Optional.of("put options after the picture")
                : Optional.empty();
    }

    private static Optional<String> inScenario(List<Token> before, Token token) {
        if (token.is("release")) {
            return Optional.of("'press left' also lets go, and 'hold left 1s' lets go after that long");
        }
        List<String> clause = clause(before);
        return clause.size() == 2 && clause.get(0).equals("expect")
                ? Optional.of("say what to expect, as in 'expect left Idle' or 'expect muted = true'")
                : Optional.empty();
    }

    /** The words from the start of the last clause. */
    private static List<String> clause(List<Token> before) {
        int start = before.size() - 1;
        while (start > 0
                && (!CLAUSES.contains(before.get(start).text())
                        || before.get(start - 1).is("on"))) {
            start--;
        }
        return before.subList(start, before.size()).stream().map(Token::text).toList();
    }

    private static int depth(List<Token> before) {
        return before.stream().mapToInt(Section::depthChange).sum();
    }

    private static boolean isDuration(Token token) {
        return token.text().matches("[0-9]+(s|min|h)");
    }
}
