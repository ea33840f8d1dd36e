package org.panelwright.diagram.layout;

/** A position on the diagram, in points at a zoom of 100 %. */
public record Point(double x, double y) {
    public Point plus(double across, double down) {
        return new Point(x + across, y + down);
    }

    public double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The point {@code length} along the way to another. */
    public Point towards(Point other, double length) {
        double share = length / Math.max(distance(other), Double.MIN_NORMAL);
        return equals(other) ? this : new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }
}
