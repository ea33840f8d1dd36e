package org.panelwright.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;

/**
 * Folds a few cards into a grid, with connected ones side by side. Layers give a cycle of five states five rows, where
 * two would do and could be shown twice as large.
 */
final class GridLayout {
    private static final int TRIALS = 6000;
    private static final double FIRST_TOLERANCE = 3;
    private static final double CORNER = 0.6;
    private static final double CARD_IN_THE_WAY = 2.5;

    /** What a start state pays for each step from the top left, where reading begins. */
    private static final double LATE_START = 0.4;

    private static final double LINE_ROOM = 64;

    private record Link(int from, int to) {}

    private final List<Card> cards;
    private final int columns;
    private final List<Link> links = new ArrayList<>();

    /** The cell of each card, followed by the cells that are empty. */
    private final List<Integer> cells = new ArrayList<>();

    private GridLayout(List<Card> cards, List<Edge> edges, int columns) {
        this.cards = cards;
        this.columns = columns;
        List<String> ids = cards.stream().map(Card::id).toList();
        edges.stream()
                .filter(edge -> !edge.isLoop() && ids.contains(edge.to()))
                .forEach(edge -> links.add(new Link(ids.indexOf(edge.from()), ids.indexOf(edge.to()))));
        IntStream.range(0, (cards.size() + columns - 1) / columns * columns).forEach(cells::add);
    }

    /** The cards' places, without any routes. */
    static Arrangement of(List<Card> cards, List<Edge> edges, Measures measures, int columns) {
        GridLayout grid = new GridLayout(cards, edges, columns);
        grid.improve();
        List<Box> labels =
                edges.stream().map(edge -> measures.label(edge, false)).toList();
        double[] across = grid.middles(
                true, measures, labels.stream().mapToDouble(Box::width).max().orElse(0));
        double[] down = grid.middles(
                false, measures, labels.stream().mapToDouble(Box::height).max().orElse(0) + Math.min(edges.size(), 24));
        Map<String, Box> boxes = new HashMap<>();
        for (int i = 0; i < cards.size(); i++) {
            Box box = measures.card(cards.get(i)).around(new Point(across[grid.column(i)], down[grid.row(i)]));
            boxes.put(cards.get(i).id(), box.at(new Point(Math.rint(box.x()), Math.rint(box.y()))));
        }
        return new Arrangement(boxes, Map.of());
    }

    /** Swaps cells at random, putting up with less and less of a change for the worse. The seed is fixed. */
    private void improve() {
        Random random = new Random(0);
        double cost = cost();
        for (int trial = 0; trial < TRIALS; trial++) {
            int one = random.nextInt(cards.size());
            int other = random.nextInt(cells.size());
            Collections.swap(cells, one, other);
            double changed = cost();
            if (changed < cost + FIRST_TOLERANCE * random.nextDouble() * (1 - 1.2 * trial / TRIALS) || changed < cost) {
                cost = changed;
            } else {
                Collections.swap(cells, one, other);
            }
        }
    }

    private double cost() {
        double cost = 0;
        for (Link link : links) {
            int across = Math.abs(column(link.from()) - column(link.to()));
            int down = Math.abs(row(link.from()) - row(link.to()));
            cost += across + down + (across > 0 && down > 0 ? CORNER : across + down > 1 ? CARD_IN_THE_WAY : 0);
        }
        for (int i = 0; i < cards.size(); i++) {
            cost += cards.get(i).starts().isEmpty() ? 0 : LATE_START * (column(i) + row(i)) / (i + 1);
        }
        return cost;
    }

    private double[] middles(boolean ofColumns, Measures measures, double label) {
        double[] middles = new double[ofColumns ? columns : cells.size() / columns];
        for (int i = 0; i < cards.size(); i++) {
            Box size = measures.card(cards.get(i));
            int line = ofColumns ? column(i) : row(i);
            middles[line] = Math.max(middles[line], ofColumns ? size.width() : size.height());
        }
        double start = 0;
        for (int line = 0; line < middles.length; line++) {
            double extent = middles[line];
            middles[line] = start + extent / 2;
            start += extent + label + LINE_ROOM;
        }
        return middles;
    }

    private int column(int card) {
        return cells.get(card) % columns;
    }

    private int row(int card) {
        return cells.get(card) / columns;
    }
}
