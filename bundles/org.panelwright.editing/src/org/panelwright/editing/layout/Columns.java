package org.panelwright.editing.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.panelwright.dsl.syntax.Token;

/** Widens gaps to keep what the author lined up: the braces of one-line states, and comments at the ends of lines. */
final class Columns {
    private final String text;
    private final List<Token> tokens;
    private final String[] gaps;

    Columns(String text, List<Token> tokens, String[] gaps) {
        this.text = text;
        this.tokens = tokens;
        this.gaps = gaps;
    }

    void keep() {
        List<Integer> run = new ArrayList<>();
        for (int first = 0, next; first < tokens.size(); first = next) {
            next = first + 1;
            while (!startsLine(next)) {
                next++;
            }
            OptionalInt brace = braceOfOneLineState(first, next);
            if (brace.isEmpty() || Lines.breaks(gaps[first], 0, gaps[first].length()) > 1) {
                align(run);
            }
            brace.ifPresent(run::add);
        }
        align(run);
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.text().startsWith("//")
                    && !startsLine(i)
                    && token.offset() - tokens.get(i - 1).end() > 1) {
                moveTo(i, writtenColumn(i));
            }
        }
    }

    private OptionalInt braceOfOneLineState(int first, int next) {
        List<String> words =
                tokens.subList(first, next).stream().map(Token::text).toList();
        boolean closed = Collections.frequency(words, "{") == Collections.frequency(words, "}");
        return words.contains("state") && words.contains("{") && closed
                ? OptionalInt.of(first + words.indexOf("{"))
                : OptionalInt.empty();
    }

    private void align(List<Integer> braces) {
        if (braces.size() > 1
                && braces.stream().map(this::writtenColumn).distinct().count() == 1) {
            int widest = braces.stream().mapToInt(this::column).max().orElseThrow();
            braces.forEach(brace -> moveTo(brace, widest));
        }
        braces.clear();
    }

    private void moveTo(int index, int column) {
        gaps[index] += " ".repeat(Math.max(0, column - column(index)));
    }

    private int writtenColumn(int index) {
        int offset = tokens.get(index).offset();
        return offset - Lines.start(text, offset);
    }

    private int column(int index) {
        int first = index;
        while (!startsLine(first)) {
            first--;
        }
        StringBuilder line = new StringBuilder(gaps[first]);
        for (int i = first; i < index; i++) {
            line.append(tokens.get(i).text()).append(gaps[i + 1]);
        }
        return line.length() - Lines.start(line.toString(), line.length());
    }

    private boolean startsLine(int index) {
        return index == 0 || Lines.hasBreak(gaps[index], 0, gaps[index].length());
    }
}
