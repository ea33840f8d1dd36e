package org.panelwright.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/** What already lies on the diagram, indexed by area so that a question costs the same however large that is. */
final class Occupancy {
    private static final double CELL = 256;
    private static final double STEP = 12;

    /** Things with bounds, filed under each cell that they touch. */
    static final class Index {
        private final Map<Long, List<Box>> cells = new HashMap<>();

        void add(Box box) {
            visit(
                    box,
                    cell -> cells.computeIfAbsent(cell, key -> new ArrayList<>())
                            .add(box));
        }

        /** A box that spans several cells may come more than once. */
        List<Box> overlapping(Box area) {
            List<Box> found = new ArrayList<>();
            visit(area, cell -> {
                for (Box box : cells.getOrDefault(cell, List.of())) {
                    if (box.overlaps(area)) {
                        found.add(box);
                    }
                }
            });
            return found;
        }

        private static void visit(Box box, LongConsumer visitor) {
            for (long x = (long) Math.floor(box.x() / CELL); x * CELL <= box.right(); x++) {
                for (long y = (long) Math.floor(box.y() / CELL); y * CELL <= box.bottom(); y++) {
                    visitor.accept(x * 1_000_003 + y);
                }
            }
        }
    }

    final Index cards = new Index();
    final Index labels = new Index();

    /** The straight pieces of edges, as boxes without width or without height. */
    final Index lines = new Index();

    void addCard(Box card) {
        cards.add(card);
    }

    void add(Route route) {
        labels.add(route.label());
        addLine(route.points());
    }

    void addLine(List<Point> points) {
        for (int i = 1; i < points.size(); i++) {
            lines.add(Box.between(points.get(i - 1), points.get(i)));
        }
    }

    /** Whether a route stays clear of every card, and its label of every other label. */
    boolean admits(Route route) {
        for (int i = 1; i < route.points().size(); i++) {
            Box piece = Box.between(route.points().get(i - 1), route.points().get(i));
            if (cards.overlapping(piece).stream()
                    .anyMatch(card -> card.grown(-2).overlaps(piece))) {
                return false;
            }
        }
        return isFree(route.label(), 1, 0);
    }

    boolean isFree(Box box, double fromCards, double fromLabels) {
        return cards.overlapping(box.grown(fromCards)).isEmpty()
                && labels.overlapping(box.grown(fromLabels)).isEmpty();
    }

    /** The nearest position that keeps {@code gap} from every card and label. */
    Box freeNear(Box wanted, double gap) {
        return nearest(wanted, box -> isFree(box, gap, gap / 3));
    }

    /** Searches in widening rings, which take longer strides the further out they are. */
    static Box nearest(Box wanted, Predicate<Box> acceptable) {
        if (acceptable.test(wanted)) {
            return wanted;
        }
        for (double radius = STEP; ; radius += Math.max(STEP, radius / 8)) {
            for (int turn = 0; turn < 16; turn++) {
                // Straight below, above and beside come before the diagonals.
                double angle = Math.PI / 2 + 2 * Math.PI * (Integer.reverse(turn) >>> 28) / 16;
                Box box = wanted.moved(Math.rint(radius * Math.cos(angle)), Math.rint(radius * Math.sin(angle)));
                if (acceptable.test(box)) {
                    return box;
                }
            }
        }
    }
}
