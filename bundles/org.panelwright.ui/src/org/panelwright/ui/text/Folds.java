package org.panelwright.ui.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ImageUtilities;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.panelwright.editing.Fold;
import org.panelwright.ui.look.Icon;

/** Keeps the foldable stretches up to date, without unfolding those that the user has closed. */
final class Folds {
    private Folds() {}

    private static final class Handle extends ProjectionAnnotation {
        @Override
        public void paint(GC gc, Canvas canvas, Rectangle bounds) {
            Icon icon = isCollapsed() ? Icon.FOLDED : Icon.UNFOLDED;
            ImageUtilities.drawImage(icon.image(), gc, canvas, bounds, SWT.CENTER, SWT.TOP);
        }
    }

    static void update(ProjectionViewer viewer, List<Fold> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        Set<Position> wanted = new HashSet<>();
        folds.forEach(fold -> wanted.add(wholeLines(viewer.getDocument(), fold)));
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(handle -> {
            if (!wanted.remove(model.getPosition(handle))) {
                gone.add(handle);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new Handle(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
        // An edit moves the handles without a word to their column, which would go on showing them where they were.
        for (Control child : ((Composite) viewer.getControl()).getChildren()) {
            if (child != viewer.getTextWidget()) {
                child.redraw(0, 0, child.getSize().x, child.getSize().y, true);
            }
        }
    }

    private static Position wholeLines(IDocument document, Fold fold) {
        try {
            int start = document.getLineOffset(document.getLineOfOffset(fold.offset()));
            int last = document.getLineOfOffset(fold.offset() + fold.length() - 1);
            return new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start);
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("a fold lies outside the text", e);
        }
    }
}
