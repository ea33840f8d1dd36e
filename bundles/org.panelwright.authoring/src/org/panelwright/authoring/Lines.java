package org.panelwright.authoring;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelwright.dsl.syntax.Token;

/** The lines of a text, and its own way of ending and indenting them. */
final class Lines {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");
    private static final Pattern FIRST_INDENT = Pattern.compile("(?m)^\\w[^\\r\\n]*\\{[^\\r\\n}]*\\R+([ \\t]+)[^\\s*]");

    private final String text;
    private final String newline;
    private final String unit;

    Lines(String text) {
        this.text = text;
        Matcher end = LINE_END.matcher(text);
        newline = end.find() ? end.group() : "\n";
        Matcher indent = FIRST_INDENT.matcher(text);
        unit = indent.find() ? indent.group(1) : "  ";
    }

    String newline() {
        return newline;
    }

    String unit() {
        return unit;
    }

    int start(int offset) {
        int at = offset;
        while (at > 0 && !isBreak(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    int end(int offset) {
        int at = offset;
        while (at < text.length() && !isBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The start of the next line, or the end of the text. */
    int next(int offset) {
        int end = end(offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The start of the line above; the offset must not be on the first line. */
    int previous(int offset) {
        int start = start(offset);
        return start(start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    }

    String line(int offset) {
        return text.substring(start(offset), end(offset));
    }

    String indent(int offset) {
        String line = line(offset);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    boolean opensLine(int offset) {
        return text.substring(start(offset), offset).isBlank();
    }

    /** Whether only comments follow on this line. */
    boolean closesLine(int offset) {
        return Token.withoutComments(text.substring(offset, end(offset))).isEmpty();
    }

    /** Something that has its lines to itself takes along the comment beside it and those right above it. */
    Span withComments(Span span) {
        if (!opensLine(span.start()) || !closesLine(span.end())) {
            return span;
        }
        int start = span.start();
        while (start(start) > 0 && isComment(line(previous(start)))) {
            start = previous(start) + indent(previous(start)).length();
        }
        return new Span(start, end(span.end()));
    }

    /** Existing text as a snippet, which is free of the place where it stood. */
    String snippet(Span span) {
        String indent = indent(span.start());
        return text.substring(span.start(), span.end())
                .lines()
                .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line)
                .map(line -> line.replaceAll("\\G" + unit, "\t"))
                .collect(Collectors.joining("\n"));
    }

    /** A snippet, whose lines end in {@code \n} and are indented by tabs, in this text's style. */
    String lay(String snippet, String indent) {
        StringBuilder laid = new StringBuilder();
        String[] lines = snippet.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            boolean bare = lines[i].isEmpty() && i < lines.length - 1;
            laid.append(i == 0 ? "" : bare ? newline : newline + indent).append(lines[i].replaceAll("\\G\t", unit));
        }
        return laid.toString();
    }

    static String indented(String snippet) {
        return "\t" + snippet.replace("\n", "\n\t");
    }

    /** The snippet, ready for more to follow it. */
    static String closed(String snippet) {
        List<Token> tokens = Token.scan(snippet);
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).text().startsWith("//") ? snippet + "\n" : snippet;
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("//") && !line.contains("*/");
    }

    private static boolean isBreak(char next) {
        return next == '\n' || next == '\r';
    }
}
