package org.panelwright.files;

import java.util.Comparator;
import java.util.List;

/** One edit to a text: {@code length} characters from {@code offset} give way to {@code text}. */
public record Replacement(int offset, int length, String text) {
    public static Replacement insert(int offset, String text) {
        return new Replacement(offset, 0, text);
    }

    public int end() {
        return offset + length;
    }

    /**
     * The edits in the order of their places. Insertions at one offset keep the order given, and come before a
     * replacement that starts there.
     */
    public static List<Replacement> inOrder(List<Replacement> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(Replacement::offset).thenComparingInt(Replacement::end))
                .toList();
    }

    /** Applies edits that do not overlap. Every offset refers to {@code original}. */
    public static String apply(String original, List<Replacement> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Replacement edit : inOrder(edits)) {
            if (edit.offset < done) {
                throw new IllegalArgumentException("edits overlap at offset " + edit.offset);
            }
            result.append(original, done, edit.offset).append(edit.text);
            done = edit.end();
        }
        return result.append(original, done, original.length()).toString();
    }
}
