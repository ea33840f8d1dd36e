package org.panelwright.ui.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.panelwright.editing.Highlight;
import org.panelwright.ui.api.Theme;

/** Colours the text from the newest highlights, which move along with each edit until newer ones arrive. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private List<Highlight> highlights = List.of();

    void follow(DocumentEvent edit) {
        int end = edit.getOffset() + edit.getLength();
        int growth = (edit.getText() == null ? 0 : edit.getText().length()) - edit.getLength();
        List<Highlight> moved = new ArrayList<>(highlights.size());
        for (Highlight each : highlights) {
            int stop = each.offset() + each.length();
            if (each.offset() >= end) {
                moved.add(new Highlight(each.offset() + growth, each.length(), each.style(), each.declares()));
            } else if (stop < edit.getOffset()) {
                moved.add(each);
            } else if (each.offset() < edit.getOffset()) {
                int length = stop >= end ? each.length() + growth : edit.getOffset() - each.offset();
                moved.add(new Highlight(each.offset(), length, each.style(), each.declares()));
            }
        }
        highlights = moved;
    }

    /** Takes newer highlights, and repaints only the stretch in which they differ. */
    void update(ITextViewerExtension2 viewer, List<Highlight> newer) {
        Set<Highlight> known = new HashSet<>(highlights);
        List<Highlight> changed = new ArrayList<>();
        newer.stream().filter(each -> !known.remove(each)).forEach(changed::add);
        changed.addAll(known);
        highlights = newer;
        if (!changed.isEmpty()) {
            int from = changed.stream().mapToInt(Highlight::offset).min().orElseThrow();
            int to = changed.stream()
                    .mapToInt(each -> each.offset() + each.length())
                    .max()
                    .orElseThrow();
            viewer.invalidateTextPresentation(from, to - from);
        }
    }

    Optional<Highlight> at(int offset) {
        return highlights.stream()
                .filter(each -> offset >= each.offset() && offset < each.offset() + each.length())
                .findFirst();
    }

    @Override
    public void setDocument(IDocument document) {}

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean partitioningChanged) {
        return new Region(
                edit.getOffset(), edit.getText() == null ? 0 : edit.getText().length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        Theme theme = Theme.current();
        int done = damage.getOffset();
        int end = done + damage.getLength();
        for (Highlight each : highlights) {
            int from = Math.max(each.offset(), done);
            int to = Math.min(each.offset() + each.length(), end);
            if (from < to) {
                presentation.addStyleRange(new StyleRange(done, from - done, null, null));
                int face = each.declares() ? SWT.BOLD : SWT.NORMAL;
                presentation.addStyleRange(new StyleRange(from, to - from, colour(theme, each.style()), null, face));
                done = to;
            }
        }
        presentation.addStyleRange(new StyleRange(done, end - done, null, null));
    }

    private static Color colour(Theme theme, Highlight.Style style) {
        return switch (style) {
            case KEYWORD -> theme.pick(0x8250DF, 0xC792EA);
            case SIGN, COMMENT -> theme.colour(Theme.Role.MUTED);
            case NAME -> theme.colour(Theme.Role.TEXT);
            case NUMBER, COLOUR, CONSTANT -> theme.pick(0xB35900, 0xF2A965);
            case STRING -> theme.pick(0x1A7F37, 0x98D18A);
            case INVALID -> theme.colour(Theme.Role.ERROR);
            case STATE -> theme.pick(0x0A5CCF, 0x74B3FF);
            case SWITCH -> theme.pick(0x0B7C85, 0x5CCFD6);
            case PICTURE -> theme.pick(0x8A6500, 0xE5C97B);
            case VARIABLE, PARAMETER -> theme.pick(0xBF2C73, 0xF58FB8);
        };
    }
}
