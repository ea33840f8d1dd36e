package org.panelwright.ui.designer.view;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.panelwright.diagram.scene.TextStyle;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.api.RasterImages;

/** The fonts and face images that one canvas draws with. */
final class Materials {
    private static final int MOST_FACES = 600;
    private static final int MOST_OUTLINES = 1000;
    private static final List<String> FAMILIES = List.of("Liberation Sans", "Arial", "Helvetica");

    /** A font's size is in points, which are not pixels on every system, so text is scaled from one known size. */
    private static final int FONT_POINTS = 24;

    private static final String SAMPLE = "The switch moves when pressed, 0123456789";

    /** A font, how many pixels its em is taken to have, and how far its baseline is from the top. */
    record Typeface(Font font, double em, int ascent) {}

    private record Glass(Bitmap face, Rgb light, int scale) {}

    private record Words(String text, TextStyle style) {}

    private final Map<Words, Path> outlines = new LinkedHashMap<>(16, 0.75f, true);
    private final Display display;
    private final Map<Boolean, Typeface> typefaces = new HashMap<>();
    private final Map<Glass, Image> faces = new LinkedHashMap<>(16, 0.75f, true);

    Materials(Display display) {
        this.display = display;
    }

    /** For characters that the diagram's own font lacks. The em is worked out from a width, so that a font with wider letters is drawn smaller and still fits. */
    Typeface typeface(TextStyle style, GC gc) {
        return typefaces.computeIfAbsent(style.isBold(), bold -> {
            String family = FAMILIES.stream()
                    .filter(name -> display.getFontList(name, true).length > 0)
                    .findFirst()
                    .orElse(FAMILIES.get(1));
            Font font = new Font(display, family, FONT_POINTS, bold ? SWT.BOLD : SWT.NORMAL);
            gc.setFont(font);
            return new Typeface(
                    font,
                    gc.stringExtent(SAMPLE).x / style.width(SAMPLE) * style.size(),
                    gc.getFontMetrics().getAscent());
        });
    }

    Path words(String text, TextStyle style, Supplier<Path> tracer) {
        if (outlines.size() > MOST_OUTLINES) {
            outlines.remove(outlines.keySet().iterator().next()).dispose();
        }
        return outlines.computeIfAbsent(new Words(text, style), key -> tracer.get());
    }

    Image glass(Bitmap face, Rgb light, int scale) {
        if (faces.size() > MOST_FACES) {
            faces.remove(faces.keySet().iterator().next()).dispose();
        }
        return faces.computeIfAbsent(
                new Glass(face, light, scale), key -> RasterImages.of(display, KeyCap.glass(face, light, scale)));
    }

    void dispose() {
        typefaces.values().forEach(typeface -> typeface.font().dispose());
        faces.values().forEach(Image::dispose);
        outlines.values().forEach(Path::dispose);
    }
}
