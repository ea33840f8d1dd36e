package org.panelwright.diagram.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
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

/** Draws into memory with Java 2D. Text is filled as outlines, so neither a display nor a system font is needed. */
public final class RasterSurface implements Surface {
    private final Graphics2D graphics;
    private final double scale;

    private RasterSurface(Graphics2D graphics, double scale) {
        this.graphics = graphics;
        this.scale = scale;
    }

    /** @param scale pixels to a point */
    public static Raster draw(Scene scene, Palette palette, Box page, double scale) {
        // AWT would otherwise open the display that DISPLAY names, which may be gone or be SWT's.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Raster raster = new Raster((int) Math.max(1, page.width() * scale), (int) Math.max(1, page.height() * scale));
        BufferedImage image = new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.scale(scale, scale);
        graphics.translate(-page.x(), -page.y());
        RasterSurface surface = new RasterSurface(graphics, scale);
        surface.fill(page.grown(1 / scale), 0, palette.of(Palette.Ink.CANVAS));
        scene.paint(surface, palette, page);
        graphics.dispose();
        image.getRaster().getDataElements(0, 0, raster.width(), raster.height(), raster.pixels());
        return raster;
    }

    @Override
    public void fill(Box box, double radius, Rgb colour) {
        fill(rectangle(box, radius), colour);
    }

    @Override
    public void frame(Box box, double radius, Pen pen) {
        stroke(rectangle(box, radius), pen);
    }

    @Override
    public void fill(Consumer<Tracer> outline, Rgb colour) {
        fill(path(outline), colour);
    }

    @Override
    public void stroke(Consumer<Tracer> outline, Pen pen) {
        stroke(path(outline), pen);
    }

    @Override
    public void text(String text, Point left, TextStyle style, Rgb colour) {
        fill(style.outline(text, left.plus(0, style.drop())), colour);
    }

    @Override
    public void glass(Bitmap face, Rgb light, Box box) {
        Raster glass = KeyCap.glass(
                face, light, (int) Math.ceil(box.width() * scale / face.size().width()));
        BufferedImage image = new BufferedImage(glass.width(), glass.height(), BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, glass.width(), glass.height(), glass.pixels());
        graphics.drawImage(
                image,
                new AffineTransform(box.width() / glass.width(), 0, 0, box.height() / glass.height(), box.x(), box.y()),
                null);
    }

    private void fill(Shape shape, Rgb colour) {
        graphics.setColor(new Color(colour.packed()));
        graphics.fill(shape);
    }

    private void stroke(Shape shape, Pen pen) {
        graphics.setStroke(new BasicStroke(
                (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pen.pattern(), 0));
        graphics.setColor(new Color(pen.colour().packed()));
        graphics.draw(shape);
    }

    private static Shape rectangle(Box box, double radius) {
        return new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    private static Shape path(Consumer<Tracer> outline) {
        Path2D path = new Path2D.Double();
        outline.accept(new Tracer() {
            @Override
            public void move(Point to) {
                path.moveTo(to.x(), to.y());
            }

            @Override
            public void line(Point to) {
                path.lineTo(to.x(), to.y());
            }

            @Override
            public void curve(Point control, Point to) {
                path.quadTo(control.x(), control.y(), to.x(), to.y());
            }
        });
        return path;
    }
}
