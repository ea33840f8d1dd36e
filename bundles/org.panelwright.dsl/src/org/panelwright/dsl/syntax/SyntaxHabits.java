package org.panelwright.dsl.syntax;

import java.util.Collections;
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
    private static final Set<String> WIRING = Set.of("at", "pin", "pins", "select", "button", "spi");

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
        if (declaration.equals("switch") || declaration.equals("display")) {
            return depth(before) == 0 && WIRING.contains(token.text())
                    ? Optional.of("end the line with 'grid 1, 2' for a position, or '{ select 17 button 4 }' for pins")
                    : Optional.empty();
        }
        if (!REACTING.contains(declaration) || depth(before) < 1) {
            return Optional.empty();
        }
        String next = rest.size() > 1 ? rest.get(1).text() : "";
        return operator(token, next)
                .or(() -> action(before, token))
                .or(() -> declaration.equals("menu") ? item(before, token) : picture(before, rest))
                .or(() -> reaction(before));
    }

    /** Where a picture may stand, 'show' before one would also parse as the name of another. */
    static boolean isShowClause(List<Token> tokens) {
        return tokens.size() > 1
                && tokens.get(0).is("show")
                && PICTURES.contains(tokens.get(1).text());
    }

    private static Optional<String> reaction(List<Token> before) {
        List<String> clause = clause(before);
        if (clause.equals(List.of("on"))) {
            return Optional.of("write 'on press', 'on end', 'on release' or 'on hold 800ms'");
        }
        boolean unfinished = Set.of("on", "after", "timeout").contains(clause.get(0))
                && clause.size() > 1
                && Collections.disjoint(clause, List.of("->", "=", "set", "if"));
        return unfinished
                ? Optional.of(
                        "write a reaction as in 'on press -> Idle', 'after 1.5s left -> Idle' or 'on end set level = 0'")
                : Optional.empty();
    }

    private static Optional<String> item(List<Token> before, Token token) {
        List<String> clause = clause(before);
        if (clause.equals(List.of("item")) && token.kind() == Token.Kind.STRING) {
            // The parser took this 'item' for the name that the item before it lacks.
            return Optional.of("end the item before this one with toggle, adjust, choose, an action or a submenu");
        }
        return clause.get(0).equals("item")
                        && clause.size() > 1
                        && SyntaxHints.after(before.get(before.size() - 1)).isEmpty()
                        && (PICTURES.contains(token.text())
                                || token.is("backlight")
                                || token.kind() == Token.Kind.STRING)
                ? Optional.of(
                        "an item has, in this order, its label, 'icon NAME' or 'show PICTURE', backlight, 'if' and what it does")
                : Optional.empty();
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
        if (previous.is("->") || previous.is("set")) {
            return Optional.empty();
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

    private static Optional<String> picture(List<Token> before, List<Token> rest) {
        Token token = rest.get(0);
        Token previous = before.get(before.size() - 1);
        if (previous.is("loop") && token.kind() == Token.Kind.NUMBER) {
            return Optional.of("write it as 'loop every 250ms times 8 { ... }'");
        }
        if (isShowClause(rest) && depth(before) > 1 && previous.is("{")) {
            return Optional.of("leave out 'show' inside a loop, a stack or layers");
        }
        if (token.is(",") && previous.kind() == Token.Kind.STRING) {
            return Optional.of("remove it: lines, rows and frames have only space between them");
        }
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
