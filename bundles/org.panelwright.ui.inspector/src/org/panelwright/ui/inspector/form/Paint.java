package org.panelwright.ui.inspector.form;

import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Size;
import org.panelwright.ui.api.RasterImages;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;

/** The look that the inspector's own controls share. */
public final class Paint {
    private static final int ARC = 7;

    private Paint() {}

    public static Color colour(Role role) {
        return Theme.current().colour(role);
    }

    /** Gives a control its parent's font and the theme's colours, now and after each switch. */
    public static <T extends Control> T themed(T control, Role background) {
        Theme.keepColours(control);
        control.setFont(control.getParent().getFont());
        Theme.follow(control, theme -> {
            control.setBackground(theme.colour(background));
            control.setForeground(theme.colour(Role.TEXT));
            control.redraw();
        });
        return control;
    }

    /** The height of a field or a button. */
    public static int rowHeight(Control control) {
        return Math.max(24, extent(control, "Ag").y + 9);
    }

    public static Point extent(Control control, String text) {
        GC gc = new GC(control);
        try {
            return gc.textExtent(text, SWT.DRAW_DELIMITER);
        } finally {
            gc.dispose();
        }
    }

    public static void fill(GC gc, Rectangle box, Color colour) {
        gc.setBackground(colour);
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, ARC, ARC);
    }

    public static void outline(GC gc, Rectangle box, Role role) {
        gc.setForeground(colour(role));
        gc.drawRoundRectangle(box.x, box.y, box.width - 1, box.height - 1, ARC, ARC);
    }

    public static Rectangle inset(Rectangle box, int by) {
        return new Rectangle(box.x + by, box.y + by, box.width - 2 * by, box.height - 2 * by);
    }

    /** The text, shortened to fit. */
    public static String fitted(GC gc, String text, int width) {
        String shown = text;
        for (int length = Math.min(text.length(), 200); length > 0 && gc.stringExtent(shown).x > width; length--) {
            shown = text.substring(0, length - 1) + "…";
        }
        return shown;
    }

    public static void centred(GC gc, String text, Rectangle box, Role role) {
        String shown = fitted(gc, text, box.width);
        Point size = gc.stringExtent(shown);
        gc.setForeground(colour(role));
        gc.drawString(shown, box.x + (box.width - size.x) / 2, box.y + (box.height - size.y) / 2, true);
    }

    /** Draws a raster in the middle of a box. The painter takes the screen's zoom factor. */
    public static void centred(GC gc, IntFunction<Raster> painter, Rectangle box) {
        Image image = RasterImages.of(gc.getDevice(), painter);
        Rectangle size = image.getBounds();
        gc.drawImage(image, box.x + (box.width - size.width) / 2, box.y + (box.height - size.height) / 2);
        image.dispose();
    }

    /** Draws a bitmap's ink in the foreground colour, around a point. */
    public static void ink(GC gc, Bitmap bitmap, int centreX, int centreY) {
        gc.setBackground(gc.getForeground());
        Size size = bitmap.size();
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                if (bitmap.ink(x, y)) {
                    gc.fillRectangle(centreX - size.width() / 2 + x, centreY - size.height() / 2 + y, 1, 1);
                }
            }
        }
    }

    /** Text that a label, menu or tool tip shows as it is. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }
}
