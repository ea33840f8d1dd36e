package org.panelwright.ui.text;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;

/** Carries replacements into a document. */
public final class Edits {
    private Edits() {}

    /** The shortest single edit that turns one text into the other. */
    public static Replacement between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        // A text widget refuses an edit that parts a carriage return from its line feed.
        head -= head > 0 && before.charAt(head - 1) == '\r' ? 1 : 0;
        tail -= tail > 0 && before.charAt(before.length() - tail) == '\n' ? 1 : 0;
        return new Replacement(head, before.length() - head - tail, after.substring(head, after.length() - tail));
    }

    /** Applies edits that do not overlap. */
    public static void apply(IDocument document, List<Replacement> edits) {
        List<Replacement> ordered = Replacement.inOrder(edits);
        try {
            for (int i = ordered.size() - 1; i >= 0; i--) {
                Replacement edit = ordered.get(i);
                document.replace(edit.offset(), edit.length(), edit.text());
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("an edit lies outside the text", e);
        }
    }

    /** Where a place starts. Some places have only a line and a column. */
    public static int offsetOf(IDocument document, Place place) {
        if (place.offset() > 0 || place.line() == 0) {
            return Math.min(place.offset(), document.getLength());
        }
        try {
            return Math.min(document.getLineOffset(place.line() - 1) + place.column() - 1, document.getLength());
        } catch (BadLocationException e) {
            return document.getLength();
        }
    }
}
