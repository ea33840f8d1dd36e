package org.panelwright.pixels.font;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** A row of glyphs and the bounds of their ink, measured from the start of the baseline. */
public final class TextLine {
    private final List<Glyph> glyphs;
    private final int left;
    private final int right;
    private final int top;
    private final int bottom;

    public TextLine(List<Glyph> glyphs) {
        this.glyphs = glyphs;
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        int pen = 0;
        for (Glyph glyph : glyphs) {
            if (glyph.width() > 0) {
                columns.accept(pen + glyph.left());
                columns.accept(pen + glyph.left() + glyph.width());
                rows.accept(glyph.top());
                rows.accept(glyph.bottom());
            }
            pen += glyph.advance();
        }
        boolean blank = columns.getCount() == 0;
        left = blank ? 0 : columns.getMin();
        right = blank ? 0 : columns.getMax();
        top = blank ? 0 : rows.getMin();
        bottom = blank ? 0 : rows.getMax();
    }

    int top() {
        return top;
    }

    int bottom() {
        return bottom;
    }

    Size size() {
        return new Size(right - left, bottom - top);
    }

    Bitmap draw() {
        Bitmap line = Bitmap.blank(size());
        int pen = -left;
        for (Glyph glyph : glyphs) {
            if (glyph.width() > 0) {
                line = line.overlay(glyph.ink(), pen + glyph.left(), glyph.top() - top);
            }
            pen += glyph.advance();
        }
        return line;
    }
}
