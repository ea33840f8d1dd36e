package org.panelwright.dsl.syntax;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The language's strings. Only {@code \"} and {@code \\} are escapes; any other backslash stands for itself, so a
 * Windows path can be pasted in.
 */
public final class Quoted {
    /**
     * A gap for a variable in a string's text. Group 1 is the name, and groups 2 and 3 the words of {@code {muted?MUTE:LIVE}}.
     * A doubled opening brace, which stands for a brace, matches with no groups.
     */
    public static final Pattern GAP = Pattern.compile("\\{\\{|\\{([\\p{L}_][\\p{L}\\d_]*)(?:\\?([^:{}]*):([^{}]*))?}");

    private Quoted() {}

    public static String write(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** The text of a string token; empty when the closing quote is missing. */
    public static Optional<String> read(String token) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < token.length(); i++) {
            char next = token.charAt(i);
            if (next == '"') {
                return Optional.of(text.toString());
            }
            if (next == '\\' && (token.startsWith("\"", i + 1) || token.startsWith("\\", i + 1))) {
                next = token.charAt(++i);
            }
            text.append(next);
        }
        return Optional.empty();
    }
}
