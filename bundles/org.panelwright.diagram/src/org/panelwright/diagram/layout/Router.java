package org.panelwright.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;

/** Routes single edges between cards that stay where they are, which ELK's layered algorithm cannot do. */
final class Router {
    /** Beyond this a line can no longer be followed by eye, so the edge ends in a label that names its target. */
    static final double FARTHEST = 1800;

    /** Room for the arrowhead and a little line between a label and a card. */
    private static final double LABEL_TO_CARD = 14;

    private static final double DETACHED_LABEL_TO_CARD = 28;
    private static final double LABEL_TO_LABEL = 4;
    private static final double SAMPLE = 6;
    private static final double LOOP_SPREAD = 16;
    private static final double COVERED_LINE = 400;

    private final Occupancy occupancy;
    private final Measures measures;

    Router(Occupancy occupancy, Measures measures) {
        this.occupancy = occupancy;
        this.measures = measures;
    }

    Route route(Edge edge, Card card, Box from, Optional<Box> target) {
        OptionalDouble level = edge.row().isPresent()
                ? OptionalDouble.of(from.y() + measures.row(card, edge.row().getAsInt()))
                : OptionalDouble.empty();
        Maze.Start start =
                new Maze.Start(from, level, level.isEmpty() && !card.rows().isEmpty());
        Optional<Box> near = target.filter(box -> box.centre().distance(from.centre()) < FARTHEST);
        Box size = measures.label(edge, near.isEmpty());
        Point beside = new Point(
                from.right() + DETACHED_LABEL_TO_CARD + size.width() / 2,
                level.orElse(from.centre().y()));
        if (near.isEmpty()) {
            Box label = spot(size.around(beside));
            return Route.of(Maze.solve(occupancy, start, label), label, true);
        }
        Box to = near.get();
        if (edge.isLoop()) {
            Box label = quietSide(from, size);
            return level.isPresent()
                    ? via(start, label, to)
                    : thereAndBack(from, label).orElseGet(() -> via(start, label, to));
        }
        List<Point> direct = Maze.solve(occupancy, start, to);
        return labelOn(direct, size, 1)
                .or(() -> labelOn(direct, size, 0.5))
                .map(label -> Route.of(direct, label, false))
                .orElseGet(() -> via(
                        start,
                        spot(size.around(Box.between(from.centre(), to.centre()).centre())),
                        to));
    }

    /** Where the direct way has no room for the label, the edge goes round by a place that has. */
    private Route via(Maze.Start start, Box label, Box to) {
        List<Point> points = new ArrayList<>(Maze.solve(occupancy, start, label));
        occupancy.addLine(points);
        List<Point> onward = Maze.solve(occupancy, new Maze.Start(label, OptionalDouble.empty(), false), to);
        Point in = points.get(points.size() - 1);
        Point out = onward.get(0);
        Point centre = label.centre();
        // The two halves join behind the label.
        points.addAll(List.of(
                inward(in, label),
                new Point(inward(in, label).x(), centre.y()),
                new Point(inward(out, label).x(), centre.y()),
                inward(out, label)));
        points.addAll(onward);
        return Route.of(points, label, false);
    }

    private static Point inward(Point onBorder, Box label) {
        Box inner = label.grown(-8);
        boolean side = onBorder.x() <= label.x() || onBorder.x() >= label.right();
        return side
                ? new Point(Math.max(inner.x(), Math.min(inner.right(), onBorder.x())), onBorder.y())
                : new Point(onBorder.x(), label.centre().y());
    }

    /** Two straight lines, if the label faces its card and nothing is between them. */
    private Optional<Route> thereAndBack(Box card, Box label) {
        boolean upright = label.bottom() < card.y() || label.y() > card.bottom();
        double across = upright ? LOOP_SPREAD : 0;
        double down = upright ? 0 : label.height() / 2 - LABEL_TO_LABEL;
        Point out = label.centre().plus(-across, -down);
        Point back = label.centre().plus(across, down);
        Route route = Route.of(List.of(card.nearest(out), out, back, card.nearest(back)), label, false);
        Box inner = card.grown(-LABEL_TO_CARD);
        boolean faces = Stream.of(out, back)
                .allMatch(point -> upright
                        ? inner.nearest(point).x() == point.x()
                        : inner.nearest(point).y() == point.y());
        Box between = Box.between(route.start(), back).grown(LABEL_TO_LABEL);
        return Optional.of(route)
                .filter(each -> faces
                        && occupancy.admits(each)
                        && occupancy.lines.overlapping(between).isEmpty()
                        && occupancy.labels.overlapping(between).isEmpty());
    }

    /** A loop goes on the side of its card where it is least in the way. */
    private Box quietSide(Box card, Box size) {
        double across = (card.width() + size.width()) / 2 + DETACHED_LABEL_TO_CARD;
        double down = (card.height() + size.height()) / 2 + DETACHED_LABEL_TO_CARD;
        Point centre = card.centre();
        return Stream.of(centre.plus(0, -down), centre.plus(0, down), centre.plus(across, 0), centre.plus(-across, 0))
                .map(point -> spot(size.around(point)))
                .min(Comparator.comparingDouble(label -> label.centre().distance(centre)
                        + DETACHED_LABEL_TO_CARD
                                * occupancy
                                        .lines
                                        .overlapping(Box.between(label.centre(), centre)
                                                .grown(LABEL_TO_CARD))
                                        .size()))
                .orElseThrow();
    }

    private Box spot(Box wanted) {
        return Occupancy.nearest(
                whole(wanted),
                box -> occupancy.isFree(box, DETACHED_LABEL_TO_CARD, 2 * LABEL_TO_LABEL)
                        && (occupancy.lines.overlapping(box).isEmpty()
                                || box.centre().distance(wanted.centre()) > 160));
    }

    /** The free place on a line that hides the fewest other lines and is nearest its middle. */
    private Optional<Box> labelOn(List<Point> line, Box size, double clearance) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i - 1).distance(line.get(i));
        }
        Box best = null;
        double lowest = Double.MAX_VALUE;
        double travelled = 0;
        for (int i = 1; i < line.size(); i++) {
            Point start = line.get(i - 1);
            double piece = start.distance(line.get(i));
            for (double along = piece / 2 % SAMPLE; along < piece; along += SAMPLE) {
                Box label = whole(size.around(start.towards(line.get(i), along)));
                boolean hidesCorner =
                        label.grown(6).contains(start) || label.grown(6).contains(line.get(i));
                double cost = Math.abs(travelled + along - length / 2) + (hidesCorner ? 120 : 0);
                if (cost < lowest
                        && occupancy.isFree(
                                label, LABEL_TO_CARD * (1 + clearance) / 2, LABEL_TO_LABEL * clearance / 2)) {
                    cost += COVERED_LINE
                            * occupancy.lines.overlapping(label.grown(2)).size();
                    if (cost < lowest) {
                        lowest = cost;
                        best = label;
                    }
                }
            }
            travelled += piece;
        }
        return Optional.ofNullable(best);
    }

    private static Box whole(Box box) {
        return box.at(new Point(Math.rint(box.x()), Math.rint(box.y())));
    }
}
