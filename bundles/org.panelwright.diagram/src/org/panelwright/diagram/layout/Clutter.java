package org.panelwright.diagram.layout;

/** How hard an arrangement is to read, as a length of line that would be as hard. */
final class Clutter {
    private static final double BEND = 30;
    private static final double CROSSING = 220;
    private static final double HIDDEN_LINE = 400;

    /** What a point of overall size weighs for each edge: a larger diagram is shown smaller. */
    private static final double SIZE = 0.8;

    private Clutter() {}

    static double of(Arrangement arrangement, double aspect) {
        Occupancy drawn = new Occupancy();
        double clutter = 0;
        for (Route route : arrangement.routes().values()) {
            for (int i = 1; i < route.points().size(); i++) {
                Box piece =
                        Box.between(route.points().get(i - 1), route.points().get(i));
                clutter += piece.width()
                        + piece.height()
                        + BEND
                        + CROSSING * drawn.lines.overlapping(piece.grown(1)).size()
                        + HIDDEN_LINE * drawn.labels.overlapping(piece).size();
            }
            clutter += HIDDEN_LINE * drawn.lines.overlapping(route.label()).size();
            drawn.add(route);
        }
        Box bounds = arrangement.bounds();
        return clutter
                + SIZE
                        * (1 + arrangement.routes().size())
                        * Math.max(bounds.width(), bounds.height() * aspect)
                        / Math.sqrt(aspect);
    }
}
