package org.panelwright.ui.text;

import java.util.stream.Stream;
import org.eclipse.jface.text.CursorLinePainter;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.AnnotationRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISharedTextColors;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.panelwright.editing.LanguageServices;
import org.panelwright.files.Place;
import org.panelwright.files.Severity;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Selection;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;

/** The text viewer with its rulers, kept in step with the language services and the theme. */
public final class TextPane implements OpenDesign.Listener, IDocumentListener {
    /** Colours are worked out this long after a compile, so that they take no time from the preview. */
    private static final int PAUSE_MILLIS = 120;

    /** How long colours wait for a compile that is slow. */
    private static final int LONGEST_WAIT_MILLIS = 400;

    private static final int MARK_RULER_WIDTH = 18;

    private final OpenDesign design;
    private final Language language;
    private final Colouring colouring = new Colouring();
    private final AnnotationRulerColumn markRuler = new AnnotationRulerColumn(MARK_RULER_WIDTH, new Marks.Access());
    private final LineNumberRulerColumn lineNumbers = new LineNumberRulerColumn();
    private final CompositeRuler ruler;
    private final Runnable occurrences = this::markOccurrences;
    private final Runnable analysis = this::analyse;
    private final ProjectionViewer viewer;
    private final TextCommands commands;
    private Marks marks;

    public TextPane(Composite parent, CompositeRuler ruler, int style, OpenDesign design, IEditorSite site) {
        this.ruler = ruler;
        this.design = design;
        language = new Language(design);
        Stream.of(Severity.values()).forEach(severity -> markRuler.addAnnotationType(severity.name()));
        ruler.addDecorator(0, markRuler);
        ruler.addDecorator(1, lineNumbers);
        viewer = new ProjectionViewer(parent, ruler, null, false, style);
        commands = new TextCommands(language, design, viewer, site);
        new ProjectionSupport(viewer, new Marks.Access(), new SharedColours()).install();
        // This comes before the viewer's own listeners, which repaint from the moved highlights.
        design.document().addPrenotifiedDocumentListener(this);
        viewer.getTextWidget().addListener(SWT.Dispose, event -> {
            design.document().removePrenotifiedDocumentListener(this);
            event.display.timerExec(-1, analysis);
            event.display.timerExec(-1, occurrences);
            language.close();
        });
    }

    private record SharedColours() implements ISharedTextColors {
        @Override
        public Color getColor(org.eclipse.swt.graphics.RGB rgb) {
            return new Color(rgb);
        }

        @Override
        public void dispose() {}
    }

    public ProjectionViewer viewer() {
        return viewer;
    }

    public TextCommands commands() {
        return commands;
    }

    public SourceViewerConfiguration setup() {
        return new ViewerSetup(language, design, colouring, commands::goToDefinition);
    }

    public IContentOutlinePage outline() {
        return new OutlinePage(design, language);
    }

    /** Starts the services, once the viewer has its document. */
    public void start() {
        StyledText text = viewer.getTextWidget();
        text.setLeftMargin(6);
        text.setLineSpacing(2);
        text.setAlwaysShowScrollBars(false);
        marks = new Marks(viewer);
        CursorLinePainter line = new CursorLinePainter(viewer);
        MatchingCharacterPainter braces =
                new MatchingCharacterPainter(viewer, new DefaultCharacterPairMatcher("{}()".toCharArray()));
        restart();
        Theme.follow(text, theme -> {
            line.setHighlightColor(theme.pick(0xF5F7FB, 0x262A32));
            braces.setColor(theme.colour(Role.MUTED));
            recolour(theme);
        });
        viewer.addPainter(line);
        viewer.addPainter(braces);
        markRuler.getControl().addListener(SWT.MouseUp, event -> fixLine(ruler.toDocumentLineNumber(event.y)));
        design.addListener(this);
    }

    /** Takes up the document afresh, as after Save As. */
    public void restart() {
        viewer.enableProjection();
        language.textChanged();
        language.ask(
                (services, file, text) -> LanguageServices.lexicalHighlights(text),
                found -> colouring.update(viewer, found));
        analyse();
    }

    private void fixLine(int line) {
        if (line >= 0) {
            Place start = Place.atLine(design.file(), line + 1, 1);
            viewer.setSelectedRange(Edits.offsetOf(design.document(), start), 0);
            commands.quickFix();
        }
    }

    private void recolour(Theme theme) {
        StyledText text = viewer.getTextWidget();
        Color background = theme.colour(Role.BACKGROUND);
        text.setBackground(background);
        text.setForeground(theme.colour(Role.TEXT));
        text.setSelectionBackground(theme.colour(Role.SELECTION));
        text.setSelectionForeground(theme.colour(Role.TEXT));
        viewer.getControl().setBackground(background);
        ruler.getControl().setBackground(background);
        ruler.getDecoratorIterator()
                .forEachRemaining(column -> column.getControl().setBackground(background));
        lineNumbers.setBackground(background);
        lineNumbers.setForeground(theme.pick(0x98A0AE, 0x687080));
        marks.recolour(theme);
        viewer.invalidateTextPresentation();
        ruler.update();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent edit) {}

    @Override
    public void documentChanged(DocumentEvent edit) {
        colouring.follow(edit);
        language.textChanged();
        viewer.getTextWidget().getDisplay().timerExec(LONGEST_WAIT_MILLIS, analysis);
    }

    private void analyse() {
        language.ask((services, file, text) -> LanguageServices.folds(text), folds -> Folds.update(viewer, folds));
        language.ask(LanguageServices::highlights, found -> colouring.update(viewer, found));
    }

    @Override
    public void compiled(Snapshot snapshot) {
        if (design.isCurrent(snapshot)) {
            marks.showProblems(snapshot.compilation().diagnostics().stream()
                    .filter(each -> each.place().file().equals(design.file()))
                    .toList());

            viewer.getTextWidget().getDisplay().timerExec(0, analysis);
        }
    }

    @Override
    public void selectionChanged(Selection selection) {
        // Typing moves the caret too, and the compile should have the processor first.
        viewer.getTextWidget().getDisplay().timerExec(PAUSE_MILLIS, occurrences);
    }

    private void markOccurrences() {
        Selection selection = design.selection();
        language.ask(
                (services, file, text) -> services.occurrences(file, text, Math.min(selection.offset(), text.length())),
                marks::showOccurrences);
    }
}
