package org.panelwright.ui.designer.view;

import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;

/** Which part of a diagram shows: the pixel at the canvas's corner, counted from the diagram's origin at this zoom. */
public record Viewport(double zoom, int left, int top) {
    public static final Viewport ORIGIN = new Viewport(1, 0, 0);

    private static final double SMALLEST = 0.02;
    private static final double LARGEST = 4;

    /** The view of a canvas that has {@code centre} in its middle. */
    public static Viewport on(Point centre, double zoom, Box canvas) {
        double bounded = Math.max(SMALLEST, Math.min(LARGEST, zoom));
        return new Viewport(
                bounded, (int) Math.round(centre.x() * bounded - canvas.centre().x()), (int)
                        Math.round(centre.y() * bounded - canvas.centre().y()));
    }

    /** Shows all of {@code content}, but no larger than life. */
    public static Viewport fitting(Box content, Box canvas) {
        return on(
                content.centre(),
                Math.min(1, Math.min(canvas.width() / (content.width() + 1), canvas.height() / (content.height() + 1))),
                canvas);
    }

    public Point toDiagram(Point pixel) {
        return new Point((pixel.x() + left) / zoom, (pixel.y() + top) / zoom);
    }

    public Box toDiagram(Box pixels) {
        return new Box(0, 0, pixels.width() / zoom, pixels.height() / zoom).at(toDiagram(pixels.corner()));
    }

    public Point toPixels(Point point) {
        return new Point(point.x() * zoom - left, point.y() * zoom - top);
    }

    public Box toPixels(Box box) {
        return new Box(0, 0, box.width() * zoom, box.height() * zoom).at(toPixels(box.corner()));
    }

    public Viewport scrolled(double across, double down) {
        return new Viewport(zoom, left + (int) Math.round(across), top + (int) Math.round(down));
    }

    /** Changes the zoom while what is under {@code pixel} stays there. */
    public Viewport zoomed(double wanted, Point pixel) {
        return on(toDiagram(pixel), wanted, Box.between(pixel, pixel));
    }

    /** Scrolls as little as brings a box into the canvas; its top left corner wins if it is too large. */
    public Viewport revealing(Box box, Box canvas) {
        Box shown = toPixels(box);
        return scrolled(
                Math.min(shown.x() - canvas.x(), Math.max(0, shown.right() - canvas.right())),
                Math.min(shown.y() - canvas.y(), Math.max(0, shown.bottom() - canvas.bottom())));
    }
}
