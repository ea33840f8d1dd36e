package org.panelwright.ui.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.panelwright.editing.Hover;
import org.panelwright.files.Diagnostic;
import org.panelwright.ui.api.OpenDesign;

/** Gathers what a hover shows. JFace calls it in the background. */
record Hovering(Language language, OpenDesign design, Colouring colouring)
        implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return colouring
                .at(offset)
                .map(token -> new Region(token.offset(), token.length()))
                .orElse(null);
    }

    @Override
    public HoverCard.Content getHoverInfo2(ITextViewer viewer, IRegion region) {
        int offset = region.getOffset() + region.getLength() / 2;
        return language.askHere((services, file, text) -> {
            if (offset > text.length()) {
                return null;
            }
            List<Diagnostic> problems = design
                    .latest()
                    .filter(snapshot -> snapshot.text().equals(text))
                    .stream()
                    .flatMap(snapshot -> snapshot.compilation().diagnostics().stream())
                    .filter(each ->
                            each.place().file().equals(file) && each.place().contains(offset))
                    .toList();
            Optional<Hover> hover = services.hover(file, text, offset);
            return problems.isEmpty() && hover.isEmpty() ? null : new HoverCard.Content(problems, hover);
        });
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return null;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverCard::new;
    }
}
