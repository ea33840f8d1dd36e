package org.panelwright.editing.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.editing.names.Source;
import org.panelwright.files.Replacement;

/** Chooses the white space before each token. It never touches a token, so comments and meaning stay as they are. */
public final class Formatter {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private final String text;
    private final String lineEnd;
    private final List<Token> tokens;
    private final BitSet comments = new BitSet();
    private final Roles roles;
    private final String[] gaps;

    private Formatter(Source source) {
        text = source.text();
        lineEnd = Lines.ending(text);
        tokens = Token.scan(text);
        for (int i = 0; i < tokens.size(); i++) {
            comments.set(i, tokens.get(i).kind() == Token.Kind.COMMENT);
        }
        roles = new Roles(source);
        gaps = new String[tokens.size() + 1];
    }

    public static List<Replacement> edits(Source source) {
        return source.syntaxErrors().isEmpty() ? new Formatter(source).format() : List.of();
    }

    private List<Replacement> format() {
        gaps[0] = "";
        if (!tokens.isEmpty()) {
            gaps[tokens.size()] = lineEnd;
            breakLines();
            new Columns(text, tokens, gaps).keep();
        }
        List<Replacement> edits = new ArrayList<>();
        for (int i = 0; i < gaps.length; i++) {
            int start = i == 0 ? 0 : tokens.get(i - 1).end();
            int end = i == tokens.size() ? text.length() : tokens.get(i).offset();
            if (!text.substring(start, end).equals(gaps[i])) {
                edits.add(new Replacement(start, end - start, gaps[i]));
            }
        }
        return edits;
    }

    private void breakLines() {
        // For each open brace, the indentation of the line that it is on.
        Deque<Integer> open = new ArrayDeque<>();
        int indent = 0;
        int column = 0;
        int flatUntil = 0;
        boolean lineHasCode = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean flat = i <= flatUntil;
            if (i > 0) {
                int breaks = flat ? 0 : breaksBefore(i, lineHasCode);
                if (breaks > 0) {
                    int inner = open.isEmpty() ? 0 : open.peek() + 1;
                    indent = token.is("}") ? inner - 1 : continuesItem(i) ? inner + 1 : inner;
                    column = 0;
                    lineHasCode = false;
                }
                gaps[i] = breaks > 0 ? lineEnd.repeat(breaks) + INDENT.repeat(indent) : space(i);
                column += breaks > 0 ? indent * INDENT.length() : gaps[i].length();
            }
            column += token.text().length();
            lineHasCode |= !isComment(i);
            if (!flat && token.is("{")) {
                flatUntil = endOnThisLine(i, column);
                if (flatUntil == 0) {
                    open.push(indent);
                }
            } else if (!flat && token.is("}")) {
                indent = open.pop();
            }
        }
    }

    private int breaksBefore(int index, boolean lineHasCode) {
        Token token = tokens.get(index);
        Token before = tokens.get(index - 1);
        int written = Math.min(2, Lines.breaks(text, before.end(), token.offset()));
        if (token.is("}")) {
            return 1;
        }
        if (isComment(index)) {
            return before.is("{") ? Math.min(1, written) : written;
        }
        if (roles.startsItem(token.offset())) {
            return before.is("{") ? 1 : Math.max(written, lineHasCode ? 1 : 0);
        }
        return (token.is("{") || token.is(",")) && !isComment(index - 1) ? 0 : Math.min(1, written);
    }

    /** A comment is indented like the code that follows it. */
    private boolean continuesItem(int index) {
        int next = comments.nextClearBit(index);
        if (next == tokens.size()) {
            return false;
        }
        Token code = tokens.get(next);
        boolean heading = code.is("panel") || code.is("library") && next == comments.nextClearBit(0);
        return !heading && !code.is("}") && !code.is("{") && !roles.startsItem(code.offset());
    }

    /** The closing brace, when it was written on the same line and still fits there; otherwise 0. */
    private int endOnThisLine(int brace, int column) {
        int width = column;
        int depth = 1;
        for (int i = brace + 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            width += space(i).length() + token.text().length();
            if (width > WIDTH && !(i == brace + 1 && token.is("}"))
                    || Lines.hasBreak(text, tokens.get(i - 1).end(), token.end())) {
                return 0;
            }
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return 0;
    }

    private String space(int index) {
        return roles.isJoined(tokens.get(index).offset()) && !isComment(index - 1) ? "" : " ";
    }

    private boolean isComment(int index) {
        return comments.get(index);
    }
}
