package org.panelwright.authoring;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.files.Replacement;

/** Moves something among its siblings, with the comments that belong to it. */
final class Reordering {
    private Reordering() {}

    static List<Replacement> move(Editor editor, List<? extends EObject> siblings, EObject moved, int index) {
        int from = siblings.indexOf(moved);
        if (index == from || index < 0 || index >= siblings.size()) {
            return List.of();
        }
        String snippet = lift(editor, moved);
        Span anchor = Editor.span(siblings.get(index));
        return (index < from ? editor.addBefore(anchor, snippet) : editor.addAfter(anchor, snippet)).done();
    }

    /** Cuts the object out and gives its text. */
    static String lift(Editor editor, EObject moved) {
        Span span = editor.lines.withComments(Editor.span(moved));
        editor.cut(span);
        return editor.lines.snippet(span);
    }
}
