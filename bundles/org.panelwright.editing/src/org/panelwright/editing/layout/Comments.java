package org.panelwright.editing.layout;

import java.util.ArrayList;
import java.util.List;
import org.panelwright.files.Replacement;

/** Turns lines into comments and back. */
public final class Comments {
    private Comments() {}

    public static List<Replacement> toggle(String text, int offset, int length) {
        List<Integer> firsts = new ArrayList<>();
        int indent = Integer.MAX_VALUE;
        int start = Lines.start(text, offset);
        do {
            int end = Lines.end(text, start);
            int blanks = Lines.indent(text, start).length();
            if (start + blanks < end) {
                firsts.add(start + blanks);
                indent = Math.min(indent, blanks);
            }
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        } while (start < offset + length);
        int column = indent;
        boolean commented = firsts.stream().allMatch(first -> text.startsWith("//", first));
        return firsts.stream()
                .map(first -> commented
                        ? new Replacement(first, text.startsWith("// ", first) ? 3 : 2, "")
                        : Replacement.insert(Lines.start(text, first) + column, "// "))
                .toList();
    }
}
