package org.panelwright.diagram.export;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.scene.Palette;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.diagram.scene.Surface;
import org.panelwright.diagram.scene.TextStyle;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;

/** Draws as SVG elements. Text stays text, and each different face is defined once. */
public final class SvgSurface implements Surface {
    private final StringBuilder definitions = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final Map<Bitmap, Integer> faces = new HashMap<>();

    private SvgSurface() {}

    public static String draw(Scene scene, Palette palette, Box page) {
        SvgSurface svg = new SvgSurface();
        svg.fill(page, 0, palette.of(Palette.Ink.CANVAS));
        scene.paint(svg, palette, page);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
                + attribute("width", page.width()) + attribute("height", page.height())
                + " viewBox=\"" + pair(page.corner()) + " " + pair(new Point(page.width(), page.height())) + "\""
                + " stroke=\"none\" font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\">\n"
                + "<title>" + escaped(scene.diagram().file().getFileName().toString()) + "</title>\n"
                + "<defs>\n" + svg.definitions + "</defs>\n" + svg.body + "</svg>\n";
    }

    @Override
    public void fill(Box box, double radius, Rgb colour) {
        body.append(rectangle(box, radius) + paint("fill", colour) + "/>\n");
    }

    @Override
    public void frame(Box box, double radius, Pen pen) {
        body.append(rectangle(box, radius) + pen(pen) + "/>\n");
    }

    @Override
    public void fill(Consumer<Tracer> outline, Rgb colour) {
        body.append(path(outline) + paint("fill", colour) + "/>\n");
    }

    @Override
    public void stroke(Consumer<Tracer> outline, Pen pen) {
        body.append(path(outline) + pen(pen) + "/>\n");
    }

    @Override
    public void text(String text, Point left, TextStyle style, Rgb colour) {
        body.append("<text" + attribute("x", left.x()) + attribute("y", left.y() + style.drop())
                + attribute("font-size", style.size()) + (style.isBold() ? " font-weight=\"bold\"" : "")
                + paint("fill", colour) + ">" + escaped(text) + "</text>\n");
    }

    @Override
    public void glass(Bitmap face, Rgb light, Box box) {
        Raster tones = KeyCap.glass(Bitmap.fromRows(List.of(".#")), light, 1);
        if (!faces.containsKey(face)) {
            definitions.append("<path id=\"face" + faces.size() + "\" d=\"" + runs(face) + "\"/>\n");
            faces.put(face, faces.size());
        }
        fill(box, 0, Rgb.of(tones.pixel(0, 0)));
        body.append("<use xlink:href=\"#face" + faces.get(face) + "\" transform=\"translate(" + pair(box.corner())
                + ") scale("
                + pair(new Point(
                        box.width() / face.size().width(),
                        box.height() / face.size().height())) + ")\""
                + paint("fill", Rgb.of(tones.pixel(1, 0))) + "/>\n");
    }

    private static String runs(Bitmap face) {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < face.size().height(); y++) {
            int run = 0;
            for (int x = 0; x <= face.size().width(); x++) {
                if (x < face.size().width() && face.ink(x, y)) {
                    run++;
                } else if (run > 0) {
                    path.append("M" + x + " " + y + "v1h-" + run + "v-1z");
                    run = 0;
                }
            }
        }
        return path.toString();
    }

    private static String path(Consumer<Tracer> outline) {
        StringBuilder path = new StringBuilder("<path d=\"");
        outline.accept(new Tracer() {
            @Override
            public void move(Point to) {
                path.append('M').append(pair(to));
            }

            @Override
            public void line(Point to) {
                path.append('L').append(pair(to));
            }

            @Override
            public void curve(Point control, Point to) {
                path.append('Q').append(pair(control)).append(' ').append(pair(to));
            }
        });
        return path.append('"').toString();
    }

    private static String rectangle(Box box, double radius) {
        return "<rect" + attribute("x", box.x()) + attribute("y", box.y()) + attribute("width", box.width())
                + attribute("height", box.height()) + (radius == 0 ? "" : attribute("rx", radius));
    }

    private static String pen(Pen pen) {
        String dashes = pen.dashes().stream().map(SvgSurface::number).collect(Collectors.joining(" "));
        return " fill=\"none\"" + paint("stroke", pen.colour()) + attribute("stroke-width", pen.width())
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }

    private static String paint(String name, Rgb colour) {
        return " " + name + "=\"#" + HexFormat.of().toHexDigits(colour.packed()).substring(2) + "\"";
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String pair(Point point) {
        return number(point.x()) + " " + number(point.y());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** XML has no way to write most control characters, not even as references. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD");
    }
}
