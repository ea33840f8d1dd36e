package org.panelwright.pixels.font;

import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/**
 * One character's ink, with no blank border.
 *
 * @param left from the pen to the ink's left edge
 * @param top from the baseline down to the ink's top edge, so negative for a letter
 * @param advance how far the pen then moves
 */
public record Glyph(Bitmap ink, int left, int top, int advance) {
    /** Takes the blank border off a cell that lies at {@code left} and {@code top}. */
    static Glyph of(Bitmap cell, int left, int top, int advance) {
        int column = cell.size().width();
        int row = cell.size().height();
        for (int y = 0; y < cell.size().height(); y++) {
            for (int x = 0; x < column; x++) {
                if (cell.ink(x, y)) {
                    column = x;
                    row = Math.min(row, y);
                }
            }
        }
        return new Glyph(cell.trimmed(), left + column, top + row, advance);
    }

    static Glyph space(int advance) {
        return new Glyph(Bitmap.blank(new Size(0, 0)), 0, 0, advance);
    }

    int width() {
        return ink.size().width();
    }

    int bottom() {
        return top + ink.size().height();
    }
}
