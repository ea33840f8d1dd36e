package org.panelwright.pixels.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** Turns the outline of a glyph into ink, keeping strokes that are thinner than a pixel. */
public final class Outline {
    private static final int OVERSAMPLING = 8;
    private static final int[] NUDGES = {0, -1, 1, -2, 2, -3, 3, -4};

    private Outline() {}

    /** In place of hinting, the glyph is moved sideways by up to half a pixel to where it is sharpest. */
    public static Bitmap fill(Shape outline, Rectangle bounds) {
        Size size = new Size(bounds.width, bounds.height);
        Patch best = null;
        for (int nudge : NUDGES) {
            BufferedImage image = new BufferedImage(
                    size.width() * OVERSAMPLING, size.height() * OVERSAMPLING, BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setColor(Color.BLACK);
            graphics.translate(nudge - bounds.x * OVERSAMPLING, -bounds.y * OVERSAMPLING);
            graphics.scale(OVERSAMPLING, OVERSAMPLING);
            graphics.fill(outline);
            graphics.dispose();
            Patch patch = Patch.of(Plane.of(image), size, 0, 0, size);
            if (best == null || patch.greyness() < best.greyness()) {
                best = patch;
            }
        }
        int[] levels = best.levels(1, false);
        return Bitmap.of(size, (x, y) -> levels[y * size.width() + x] > 0);
    }
}
