package org.panelwright.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;

/**
 * The cheapest level and upright way from one box to another, by A* on a grid. Bends, crossings and running along
 * other lines cost extra; cards and labels cost so much that they are crossed only when there is no other way.
 */
final class Maze {
    private static final double PITCH = 12;
    private static final double MARGIN = 120;
    private static final int[] STEP_X = {1, 0, -1, 0};
    private static final int[] STEP_Y = {0, 1, 0, -1};
    private static final int STEP = 10;
    private static final int BEND = 70;
    private static final int CARD = 3000;
    private static final int LABEL = 400;
    private static final int CLOSE = 25;
    private static final int ALONG = 200;
    private static final int BESIDE = 6;
    private static final int ACROSS = 110;
    private static final int OFF_CENTRE = 4;

    /**
     * The box that a way starts from.
     *
     * @param level where it has to leave, by the left or the right side
     * @param sidesTaken the box is a menu, and a line from its side would seem to belong to the item there
     */
    record Start(Box box, OptionalDouble level, boolean sidesTaken) {}

    private final double left;
    private final double top;
    private final int columns;
    private final int rows;
    private final Box to;

    /** What it costs to enter each cell going level, and going upright. */
    private final int[][] tolls;

    /** For each cell and heading. */
    private final int[] costs;

    private final int[] cameFrom;
    private final PriorityQueue<Long> open = new PriorityQueue<>();

    private Maze(Occupancy occupancy, Box from, OptionalDouble level, Box to) {
        this.to = to;
        Box area = from.union(to).grown(MARGIN);
        // The grid runs through the middle of the first box, or through the menu item that the edge leaves from.
        Point anchor = new Point(
                Math.rint(from.centre().x()),
                Math.rint(level.orElse(from.centre().y())));
        left = anchor.x() - PITCH * Math.ceil((anchor.x() - area.x()) / PITCH);
        top = anchor.y() - PITCH * Math.ceil((anchor.y() - area.y()) / PITCH);
        columns = (int) ((area.right() - left) / PITCH) + 1;
        rows = (int) ((area.bottom() - top) / PITCH) + 1;
        tolls = new int[2][columns * rows];
        costs = new int[4 * columns * rows];
        cameFrom = new int[costs.length];
        Arrays.fill(costs, Integer.MAX_VALUE);
        for (Box card : new HashSet<>(occupancy.cards.overlapping(area))) {
            charge(card.grown(4), CARD, CARD);
            charge(card.grown(19), CLOSE, CLOSE);
        }
        new HashSet<>(occupancy.labels.overlapping(area)).forEach(label -> charge(label.grown(5), LABEL, LABEL));
        // A line that brushes a label leaves no room for a label of its own.
        new HashSet<>(occupancy.labels.overlapping(area)).forEach(label -> charge(label.grown(15), CLOSE / 2, 0));
        for (Box line : new HashSet<>(occupancy.lines.overlapping(area))) {
            boolean isLevel = line.width() > line.height();
            charge(line.grown(PITCH / 2), isLevel ? ALONG : ACROSS, isLevel ? ACROSS : ALONG);
            charge(line.grown(isLevel ? 20 : 30), isLevel ? BESIDE : 0, isLevel ? 0 : BESIDE);
        }
        charge(from, CARD, CARD);
        charge(to, CARD, CARD);
    }

    static List<Point> solve(Occupancy occupancy, Start start, Box to) {
        Maze maze = new Maze(occupancy, start.box(), start.level(), to);
        maze.leave(start);
        return maze.trace(start.box(), maze.search());
    }

    private void charge(Box box, int level, int upright) {
        int lastRow = Math.min(rows - 1, (int) Math.floor((box.bottom() - top) / PITCH));
        int lastColumn = Math.min(columns - 1, (int) Math.floor((box.right() - left) / PITCH));
        for (int row = Math.max(0, (int) Math.ceil((box.y() - top) / PITCH)); row <= lastRow; row++) {
            for (int column = Math.max(0, (int) Math.ceil((box.x() - left) / PITCH)); column <= lastColumn; column++) {
                tolls[0][row * columns + column] += level;
                tolls[1][row * columns + column] += upright;
            }
        }
    }

    private void leave(Start start) {
        Box from = start.box();
        OptionalDouble level = start.level();
        for (int cell = 0; cell < columns * rows; cell++) {
            Point point = point(cell);
            for (int heading = 0; heading < 4; heading++) {
                boolean allowed = level.isEmpty() || heading % 2 == 0 && Math.abs(point.y() - level.getAsDouble()) < 1;
                if (allowed && faces(point, (heading + 2) % 4, from)) {
                    int misleading = start.sidesTaken() && heading % 2 == 0 ? LABEL : 0;
                    reach(
                            4 * cell + heading,
                            -1,
                            misleading + tolls[heading % 2][cell] + offCentre(point, heading, from));
                }
            }
        }
    }

    /** Whether going on from a point soon meets a box, clear of its corners. */
    private static boolean faces(Point point, int heading, Box box) {
        double gap = switch (heading) {
            case 0 -> box.x() - point.x();
            case 1 -> box.y() - point.y();
            case 2 -> point.x() - box.right();
            default -> point.y() - box.bottom();
        };
        if (gap < PITCH || gap >= 2 * PITCH) {
            return false;
        }
        double side = heading % 2 == 0 ? box.height() : box.width();
        return aside(point, heading, box) <= Math.max(PITCH / 2, side / 2 - 14);
    }

    private static double aside(Point point, int heading, Box box) {
        return Math.abs(
                heading % 2 == 0 ? point.y() - box.y() - box.height() / 2 : point.x() - box.x() - box.width() / 2);
    }

    /** Leaving by a corner saves steps, which has to be paid back or no edge would use the middle of a side. */
    private static int offCentre(Point point, int heading, Box box) {
        return (int) (aside(point, heading, box) / PITCH * (STEP + OFF_CENTRE));
    }

    private void reach(int state, int previous, int cost) {
        if (cost < costs[state]) {
            costs[state] = cost;
            cameFrom[state] = previous;
            open.add((long) (cost + estimate(state / 4)) << 32 | state);
        }
    }

    private int estimate(int cell) {
        double across = Math.abs(left + cell % columns * PITCH - to.x() - to.width() / 2);
        double down = Math.abs(top + cell / columns * PITCH - to.y() - to.height() / 2);
        double rest = Math.max(0, across + down - Math.max(to.width(), to.height()) / 2 - 2 * PITCH);
        return (int) (rest / PITCH * STEP);
    }

    private int search() {
        int best = -1;
        long lowest = Long.MAX_VALUE;
        while (!open.isEmpty() && open.peek() >> 32 < lowest) {
            long entry = open.remove();
            int state = (int) entry;
            int cell = state / 4;
            int heading = state % 4;
            if (entry >> 32 > costs[state] + estimate(cell)) {
                continue;
            }
            Point point = point(cell);
            for (int turn = -1; turn <= 1; turn++) {
                int next = (heading + turn + 4) % 4;
                int cost = costs[state] + (turn == 0 ? 0 : BEND);
                if (faces(point, next, to)) {
                    int total = cost + offCentre(point, next, to) + (turn == 0 ? 0 : tolls[next % 2][cell]);
                    if (total < lowest) {
                        lowest = total;
                        best = state;
                    }
                }
                int column = cell % columns + STEP_X[next];
                int row = cell / columns + STEP_Y[next];
                if (column >= 0 && column < columns && row >= 0 && row < rows) {
                    int onward = row * columns + column;
                    reach(4 * onward + next, state, cost + STEP + tolls[next % 2][onward]);
                }
            }
        }
        return best;
    }

    private List<Point> trace(Box from, int last) {
        List<Point> points = new ArrayList<>();
        for (int state = last; state >= 0; state = cameFrom[state]) {
            points.add(point(state / 4));
        }
        points.add(from.nearest(points.get(points.size() - 1)));
        Collections.reverse(points);
        points.add(to.nearest(points.get(points.size() - 1)));
        return Route.of(points, to, false).points();
    }

    private Point point(int cell) {
        return new Point(left + cell % columns * PITCH, top + cell / columns * PITCH);
    }
}
