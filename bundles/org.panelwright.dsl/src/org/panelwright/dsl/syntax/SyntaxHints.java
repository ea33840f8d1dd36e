package org.panelwright.dsl.syntax;

import java.util.Optional;

/** Remedies for syntax errors: what the language wants at a point, by example. */
final class SyntaxHints {
    private SyntaxHints() {}

    /** What has to follow a token, when that is clear from the token alone. */
    static Optional<String> after(Token previous) {
        return Optional.ofNullable(
                switch (previous.text()) {
                    case "->", "starts" -> "name a state";
                    case "show" ->
                        "give a picture: text \"...\", image \"...\", icon, pixels, stack, layers or a picture's name";
                    case "text", "image", "import", "scenario", "item" -> "write it in double quotes";
                    case "backlight", "blink" -> "give a colour such as red or #FF8000, or a code such as 0xC3";
                    case "after", "every", "for", "timeout", "wait" -> "give a duration such as 250ms, 1.5s or 2min";
                    case "fit" -> "give contain, cover, stretch or none";
                    case "align" -> "give a place such as left, top or bottom-right";
                    case "font" -> "give a built-in font such as small, or a font file in double quotes";
                    case "times" -> "give a whole number";
                    case "at" -> "give an address from 0x0001 to 0x07FF";
                    case "contrast", "brightness" -> "give a number from 0 to 7";
                    case "if", "and", "or", "not" -> "give a condition such as level < 5";
                    case "state", "switch", "picture", "var" -> "give a name that starts with a letter";
                    default -> null;
                });
    }

    /** For characters and habits that belong to other notations. */
    static Optional<String> forStray(Token token) {
        if (token.text().startsWith("/*")) {
            return Optional.of("close the comment with */");
        }
        if ("'\u2018\u2019\u201C\u201D\u201E".indexOf(token.text().charAt(0)) >= 0) {
            return Optional.of("use straight double quotes (\")");
        }
        if (token.text().startsWith("#") && token.firstOnLine()) {
            return Optional.of("comments start with //");
        }
        if (token.is("\u2192") || token.is("\u2013") || token.is(">")) {
            return Optional.of("write an arrow as ->");
        }
        return token.is(";") || token.is(":") ? Optional.of("remove it") : Optional.empty();
    }

    /** What may stand at {@code token} in the declaration that begins with {@code first}. */
    static String within(Token first, Token token, boolean inBraces) {
        if (!inBraces) {
            return token.is("}")
                    ? "remove it, or add the '{' that it closes"
                    : form(token.firstOnLine() ? token : first);
        }
        return switch (first.text()) {
            case "state", "final" ->
                "a state holds show, loop, backlight, and reactions such as 'on press -> Idle' or 'after 2s -> Idle'";
            case "block" ->
                "a block holds show, bytes, end, erased and the pairs timers, press, jump and leds, as in 'timers 2, 255'";
            case "menu" ->
                "a menu holds a timeout and items such as 'item \"LAMP\" toggle lamp' or 'item \"GO\" -> Running'";
            case "scenario" -> "a scenario holds press, hold, wait and expect";
            case "setup" -> "the setup holds 'customer 0x12, 0x34', tick, bytes or erased";
            case "wiring", "switch", "display" -> "wiring is keys with values, as in 'button 17'";
            default -> form(first);
        };
    }

    /** How the declaration that begins with this token is written. */
    static String form(Token first) {
        return switch (first.text()) {
            case "panel" -> "write it as 'panel Kettle on s0205'";
            case "switch", "display" -> "write it as '" + first.text() + " left starts Idle'";
            case "state", "final" -> "write it as 'state Idle { ... }'";
            case "picture" -> "write it as 'picture Steam = image \"steam.png\"'";
            case "block" -> "write it as 'block at 0x0010 { ... }'";
            case "var" -> "write it as 'var level 0..5 = 2', 'var muted = false' or 'var mode {eco, fast} = eco'";
            case "menu" -> "write it as 'menu Main browse left select right { ... }'";
            case "scenario" -> "write it as 'scenario \"boils\" { ... }'";
            default -> "start a declaration with panel, switch, display, state, picture, var, menu, block or scenario";
        };
    }
}
