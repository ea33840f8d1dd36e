package org.panelwright.diagram.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * The way that an edge takes, in level and upright pieces, and where its label sits on it.
 *
 * @param cutShort it ends at its label, which names the target: that is far away, or unknown
 */
public record Route(List<Point> points, Box label, boolean cutShort, Box bounds) {
    static Route of(List<Point> points, Box label, boolean cutShort) {
        List<Point> corners = new ArrayList<>();
        Box bounds = label;
        for (Point point : points) {
            int last = corners.size() - 1;
            if (last >= 1 && inLine(corners.get(last - 1), corners.get(last), point)) {
                corners.remove(last);
            }
            corners.add(point);
            bounds = bounds.union(Box.between(point, point));
        }
        return new Route(List.copyOf(corners), label, cutShort, bounds);
    }

    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    /** Whether the line passes through a box. */
    public boolean crosses(Box box) {
        if (bounds.overlaps(box)) {
            for (int i = 1; i < points.size(); i++) {
                if (box.overlaps(Box.between(points.get(i - 1), points.get(i)))) {
                    return true;
                }
            }
        }
        return false;
    }

    Route moved(double across, double down) {
        return new Route(
                points.stream().map(point -> point.plus(across, down)).toList(),
                label.moved(across, down),
                cutShort,
                bounds.moved(across, down));
    }

    private static boolean inLine(Point first, Point second, Point third) {
        Box span = Box.between(first, second).union(Box.between(second, third));
        return Math.min(span.width(), span.height()) < 0.01;
    }
}
