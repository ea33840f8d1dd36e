package org.panelwright.ui.designer.view;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.scene.Surface;
import org.panelwright.diagram.scene.TextStyle;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Rgb;

/** Draws on the screen through a viewport. What would be too small to make out is left off. */
final class SwtSurface implements Surface {
    private static final double SMALLEST_TEXT = 3.5;
    private static final int LARGEST_GLASS_SCALE = 12;

    /** Outlines are kept larger than life, because a path holds its points in fixed precision. */
    private static final int OUTLINE_SCALE = 8;

    /** How far a cubic curve's handles reach along the sides of a quarter circle. */
    private static final float BULGE = 0.5523f;

    private final GC gc;
    private final Materials materials;
    private final Viewport view;

    SwtSurface(GC gc, Materials materials, Viewport view) {
        this.gc = gc;
        this.materials = materials;
        this.view = view;
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
    }

    static Color colour(Rgb colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    @Override
    public void fill(Box box, double radius, Rgb colour) {
        if (Math.max(box.width(), box.height()) * view.zoom() >= 1.5) {
            fill(rectangle(view.toPixels(box), radius * view.zoom()), colour);
        }
    }

    @Override
    public void frame(Box box, double radius, Pen pen) {
        if (box.width() * view.zoom() >= 2) {
            stroke(rectangle(view.toPixels(box).moved(-inset(pen), -inset(pen)), radius * view.zoom()), pen);
        }
    }

    @Override
    public void fill(Consumer<Tracer> outline, Rgb colour) {
        fill(path(outline, view, 0), colour);
    }

    @Override
    public void stroke(Consumer<Tracer> outline, Pen pen) {
        stroke(path(outline, view, inset(pen)), pen);
    }

    @Override
    public void text(String text, Point left, TextStyle style, Rgb colour) {
        if (style.size() * view.zoom() < SMALLEST_TEXT) {
            return;
        }
        Point baseline = view.toPixels(left.plus(0, style.drop()));
        boolean outlined = style.covers(text);
        float scale = (float) (view.zoom()
                * (outlined
                        ? 1.0 / OUTLINE_SCALE
                        : style.size() / materials.typeface(style, gc).em()));
        Transform transform =
                new Transform(gc.getDevice(), scale, 0, 0, scale, (float) baseline.x(), Math.round(baseline.y()));
        gc.setTransform(transform);
        if (outlined) {
            // The system would round each letter's width to whole pixels, which spaces small text unevenly.
            gc.setBackground(colour(colour));
            gc.setFillRule(SWT.FILL_WINDING);
            gc.fillPath(materials.words(
                    text,
                    style,
                    () -> path(style.outline(text, new Point(0, 0)), new Viewport(OUTLINE_SCALE, 0, 0), 0)));
        } else {
            Materials.Typeface typeface = materials.typeface(style, gc);
            gc.setFont(typeface.font());
            gc.setForeground(colour(colour));
            gc.drawString(text, 0, -typeface.ascent(), true);
        }
        gc.setTransform(null);
        transform.dispose();
    }

    @Override
    public void glass(Bitmap face, Rgb light, Box box) {
        Box pixels = view.toPixels(box);
        if (pixels.width() < 8) {
            return;
        }
        double wanted = pixels.width() / face.size().width();
        int scale = (int) Math.min(LARGEST_GLASS_SCALE, Math.ceil(wanted - 0.001));
        Image image = materials.glass(face, light, scale);
        gc.setInterpolation(wanted < 1 ? SWT.HIGH : SWT.LOW);
        gc.drawImage(
                image,
                0,
                0,
                face.size().width() * scale,
                face.size().height() * scale,
                (int) Math.round(pixels.x()),
                (int) Math.round(pixels.y()),
                (int) Math.round(pixels.width()),
                (int) Math.round(pixels.height()));
    }

    private float width(Pen pen) {
        return (float) Math.max(0.6, pen.width() * view.zoom());
    }

    /** SWT shifts a line of odd width by half a pixel, which the outlines here have already allowed for. */
    private double inset(Pen pen) {
        return (int) width(pen) % 2 == 1 ? 0.5 : 0;
    }

    private void fill(Path path, Rgb colour) {
        gc.setBackground(colour(colour));
        gc.fillPath(path);
        path.dispose();
    }

    private void stroke(Path path, Pen pen) {
        double stretch = Math.max(0.5, view.zoom());
        float[] dashes = new Pen(
                        pen.colour(),
                        pen.width(),
                        pen.dashes().stream().map(dash -> dash * stretch).toList())
                .pattern();
        gc.setLineAttributes(new LineAttributes(
                width(pen),
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                dashes == null ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                dashes,
                0,
                10));
        gc.setForeground(colour(pen.colour()));
        gc.drawPath(path);
        path.dispose();
    }

    private Path rectangle(Box box, double radius) {
        Path path = new Path(gc.getDevice());
        float left = (float) box.x();
        float top = (float) box.y();
        float right = (float) box.right();
        float bottom = (float) box.bottom();
        if (radius < 1) {
            path.addRectangle(left, top, right - left, bottom - top);
            return path;
        }
        float round = (float) Math.min(radius, Math.min(box.width(), box.height()) / 2);
        float handle = round * (1 - BULGE);
        path.moveTo(left + round, top);
        path.lineTo(right - round, top);
        path.cubicTo(right - handle, top, right, top + handle, right, top + round);
        path.lineTo(right, bottom - round);
        path.cubicTo(right, bottom - handle, right - handle, bottom, right - round, bottom);
        path.lineTo(left + round, bottom);
        path.cubicTo(left + handle, bottom, left, bottom - handle, left, bottom - round);
        path.lineTo(left, top + round);
        path.cubicTo(left, top + handle, left + handle, top, left + round, top);
        path.close();
        return path;
    }

    private Path path(Consumer<Tracer> outline, Viewport through, double inset) {
        Path path = new Path(gc.getDevice());
        outline.accept(new Tracer() {
            private Point last;

            @Override
            public void move(Point to) {
                last = pixel(to);
                path.moveTo((float) last.x(), (float) last.y());
            }

            @Override
            public void line(Point to) {
                last = pixel(to);
                path.lineTo((float) last.x(), (float) last.y());
            }

            @Override
            public void curve(Point control, Point to) {
                Point corner = pixel(control);
                Point first = last.towards(corner, last.distance(corner) * 2 / 3);
                last = pixel(to);
                Point second = last.towards(corner, last.distance(corner) * 2 / 3);
                path.cubicTo(
                        (float) first.x(),
                        (float) first.y(),
                        (float) second.x(),
                        (float) second.y(),
                        (float) last.x(),
                        (float) last.y());
            }

            private Point pixel(Point point) {
                return through.toPixels(point).plus(-inset, -inset);
            }
        });
        return path;
    }
}
