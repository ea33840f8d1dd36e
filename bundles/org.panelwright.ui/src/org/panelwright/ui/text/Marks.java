package org.panelwright.ui.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IPainter;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationAccessExtension;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.jface.text.source.ImageUtilities;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.files.Severity;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.look.Icon;

/** Marks problems, and the uses of the name at the caret, in the text and beside it. */
final class Marks {
    private static final String OCCURRENCE = "occurrence";
    private static final int MOST_PROBLEMS = 500;

    /** Paints the marks in the rulers. */
    static final class Access implements IAnnotationAccess, IAnnotationAccessExtension {
        @Override
        public String getTypeLabel(Annotation mark) {
            return mark.getType();
        }

        @Override
        public int getLayer(Annotation mark) {
            return mark.getType().equals(Severity.ERROR.name()) ? 2 : 1;
        }

        @Override
        public void paint(Annotation mark, GC gc, Canvas canvas, Rectangle bounds) {
            if (mark instanceof IAnnotationPresentation own) {
                own.paint(gc, canvas, bounds);
            } else if (mark instanceof Problem problem) {
                ImageUtilities.drawImage(Icon.of(problem.severity).image(), gc, canvas, bounds, SWT.CENTER, SWT.TOP);
            }
        }

        @Override
        public boolean isPaintable(Annotation mark) {
            return mark instanceof IAnnotationPresentation || mark instanceof Problem;
        }

        @Override
        public boolean isSubtype(Object type, Object supertype) {
            return type.equals(supertype);
        }

        @Override
        public Object[] getSupertypes(Object type) {
            return new Object[0];
        }

        @Deprecated
        @Override
        public Object getType(Annotation mark) {
            return mark.getType();
        }

        @Deprecated
        @Override
        public boolean isMultiLine(Annotation mark) {
            return true;
        }

        @Deprecated
        @Override
        public boolean isTemporary(Annotation mark) {
            return true;
        }
    }

    private static final class Problem extends Annotation {
        private final Severity severity;

        Problem(Diagnostic diagnostic) {
            super(diagnostic.severity().name(), false, Designs.sentence(diagnostic.message()));
            severity = diagnostic.severity();
        }
    }

    private final SourceViewer viewer;
    private final AnnotationPainter painter;
    private Set<Annotation> problems = Set.of();
    private Set<Annotation> occurrences = Set.of();

    Marks(SourceViewer viewer) {
        this.viewer = viewer;
        painter = new AnnotationPainter(viewer, new Access());
        painter.addTextStyleStrategy("squiggle", new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_SQUIGGLE));
        painter.addTextStyleStrategy(OCCURRENCE, new AnnotationPainter.HighlightingStrategy());
        Stream.of(Severity.values()).forEach(severity -> painter.addAnnotationType(severity.name(), "squiggle"));
        painter.addAnnotationType(OCCURRENCE, OCCURRENCE);
        viewer.addPainter(painter);
        viewer.addTextPresentationListener(painter);
    }

    void recolour(Theme theme) {
        painter.setAnnotationTypeColor(Severity.ERROR.name(), theme.colour(Theme.Role.ERROR));
        painter.setAnnotationTypeColor(Severity.WARNING.name(), theme.colour(Theme.Role.WARNING));
        painter.setAnnotationTypeColor(Severity.NOTE.name(), theme.colour(Theme.Role.ACCENT));
        painter.setAnnotationTypeColor(OCCURRENCE, theme.pick(0xE6EAF2, 0x39404D));
        painter.paint(IPainter.CONFIGURATION);
    }

    /** A place as a stretch that can be seen: one without length gets a character. */
    static Position stretch(IDocument document, Place place) {
        int offset = Math.min(Edits.offsetOf(document, place), Math.max(0, document.getLength() - 1));
        return new Position(offset, Math.min(Math.max(1, place.length()), document.getLength() - offset));
    }

    void showProblems(List<Diagnostic> diagnostics) {
        Map<Annotation, Position> marks = new HashMap<>();
        diagnostics.stream()
                .limit(MOST_PROBLEMS)
                .forEach(each -> marks.put(new Problem(each), stretch(viewer.getDocument(), each.place())));
        problems = replace(problems, marks);
    }

    void showOccurrences(List<Place> places) {
        Map<Annotation, Position> marks = new HashMap<>();
        places.forEach(each -> marks.put(new Annotation(OCCURRENCE, false, null), stretch(viewer.getDocument(), each)));
        occurrences = replace(occurrences, marks);
    }

    private Set<Annotation> replace(Set<Annotation> old, Map<Annotation, Position> marks) {
        ((IAnnotationModelExtension) viewer.getAnnotationModel())
                .replaceAnnotations(old.toArray(Annotation[]::new), marks);
        return marks.keySet();
    }
}
