package org.panelwright.ui.text;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.DefaultHyperlinkPresenter;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlinkPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.panelwright.editing.Highlight;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Theme;

/** Tells the text viewer where its colours, hovers, completions and links come from. */
final class ViewerSetup extends SourceViewerConfiguration {
    private static final Set<Highlight.Style> LINKED = EnumSet.of(
            Highlight.Style.STATE,
            Highlight.Style.SWITCH,
            Highlight.Style.PICTURE,
            Highlight.Style.VARIABLE,
            Highlight.Style.PARAMETER);

    private record Link(IRegion getHyperlinkRegion, Runnable action) implements IHyperlink {
        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            action.run();
        }
    }

    private final Language language;
    private final OpenDesign design;
    private final Colouring colouring;
    private final IntConsumer goToDefinition;

    ViewerSetup(Language language, OpenDesign design, Colouring colouring, IntConsumer goToDefinition) {
        this.language = language;
        this.design = design;
        this.colouring = colouring;
        this.goToDefinition = goToDefinition;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.addContentAssistProcessor(new Completing(language, design), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableColoredLabels(true);
        Theme.follow(viewer.getTextWidget(), theme -> {
            assistant.setProposalSelectorBackground(theme.colour(Theme.Role.SURFACE));
            assistant.setProposalSelectorForeground(theme.colour(Theme.Role.TEXT));
        });
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new Hovering(language, design, colouring);
    }

    @Override
    public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
        return new DefaultAnnotationHover();
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        IHyperlinkDetector names = (shown, region, several) -> colouring
                .at(region.getOffset())
                .filter(token -> LINKED.contains(token.style()))
                .map(token -> new IHyperlink[] {
                    new Link(new Region(token.offset(), token.length()), () -> goToDefinition.accept(token.offset()))
                })
                .orElse(null);
        return new IHyperlinkDetector[] {names};
    }

    @Override
    public IHyperlinkPresenter getHyperlinkPresenter(ISourceViewer viewer) {
        return new DefaultHyperlinkPresenter((org.eclipse.swt.graphics.RGB) null);
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return new IAutoEditStrategy[] {new Indenting()};
    }

    @Override
    public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {"  ", "\t", " ", ""};
    }

    @Override
    public int getTabWidth(ISourceViewer viewer) {
        return 2;
    }

    @Override
    public IUndoManager getUndoManager(ISourceViewer viewer) {
        return new TextViewerUndoManager(1000);
    }
}
