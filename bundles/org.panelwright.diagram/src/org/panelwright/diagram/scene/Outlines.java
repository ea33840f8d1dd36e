package org.panelwright.diagram.scene;

import java.util.List;
import java.util.function.Consumer;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;

/** The shapes that diagrams are made of. */
public final class Outlines {
    private static final double CORNER = 9;

    private Outlines() {}

    /** A line with its corners rounded. */
    public static Consumer<Surface.Tracer> line(List<Point> points) {
        return tracer -> {
            tracer.move(points.get(0));
            for (int i = 1; i < points.size() - 1; i++) {
                Point corner = points.get(i);
                double radius = Math.min(
                        CORNER, Math.min(corner.distance(points.get(i - 1)), corner.distance(points.get(i + 1))) / 2);
                tracer.line(corner.towards(points.get(i - 1), radius));
                tracer.curve(corner, corner.towards(points.get(i + 1), radius));
            }
            tracer.line(points.get(points.size() - 1));
        };
    }

    /** Straight lines through points that are given as x, y, x, y... from an origin. */
    public static Consumer<Surface.Tracer> sketch(Point origin, double... offsets) {
        return tracer -> {
            tracer.move(origin.plus(offsets[0], offsets[1]));
            for (int i = 2; i < offsets.length; i += 2) {
                tracer.line(origin.plus(offsets[i], offsets[i + 1]));
            }
        };
    }

    public static Consumer<Surface.Tracer> arrowhead(Point from, Point tip, double length) {
        Point base = tip.towards(from, length);
        double across = (tip.y() - base.y()) * 0.48;
        double down = (base.x() - tip.x()) * 0.48;
        return tracer -> {
            tracer.move(tip);
            tracer.line(base.plus(across, down));
            tracer.line(base.plus(-across, -down));
        };
    }

    public static Box disc(Point centre, double radius) {
        return Box.between(centre, centre).grown(radius);
    }
}
