package org.panelwright.diagram.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.core.options.Direction;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;

/**
 * Arranges a whole diagram afresh. A large one is cut into groups of neighbouring cards that are laid out one by one:
 * a line across hundreds of cards cannot be followed, and layering them takes time in the square of their number.
 */
final class AutomaticLayout {
    private static final int LARGEST_WHOLE = 40;
    private static final int GROUP_CARDS = 20;
    private static final int LARGEST_GRID = 16;
    private static final int GROUP_EDGES = 160;
    private static final double GROUP_GAP = 90;
    private static final ElkLayout.Style QUICK =
            new ElkLayout.Style(Direction.RIGHT, CycleBreakingStrategy.MODEL_ORDER, true);
    private static final List<ElkLayout.Style> STYLES = List.of(
            new ElkLayout.Style(Direction.RIGHT, CycleBreakingStrategy.DEPTH_FIRST, false),
            new ElkLayout.Style(Direction.RIGHT, CycleBreakingStrategy.MODEL_ORDER, false),
            new ElkLayout.Style(Direction.DOWN, CycleBreakingStrategy.DEPTH_FIRST, false),
            new ElkLayout.Style(Direction.DOWN, CycleBreakingStrategy.MODEL_ORDER, false));

    private AutomaticLayout() {}

    static Arrangement of(Diagram diagram, Measures measures) {
        Map<String, List<Edge>> leaving = diagram.edges().stream().collect(Collectors.groupingBy(Edge::from));
        List<List<Card>> groups = groups(diagram, leaving);
        List<Arrangement> parts = new ArrayList<>();
        for (List<Card> group : groups) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            List<Edge> edges = group.stream()
                    .flatMap(card -> leaving.getOrDefault(card.id(), List.of()).stream())
                    .toList();
            parts.add(
                    groups.size() > 1
                            ? ElkLayout.of(group, edges, measures, QUICK)
                            : clearest(diagram, group, measures));
        }
        return shelve(parts, measures.aspect());
    }

    /** No one setting suits every diagram, and a small one is quick to lay out in several ways. */
    private static Arrangement clearest(Diagram diagram, List<Card> cards, Measures measures) {
        Stream<Arrangement> layers = STYLES.stream()
                .map(style -> ElkLayout.of(cards, diagram.edges(), measures, style))
                .flatMap(layered -> Stream.of(layered, Arranger.reroute(diagram, measures, layered)));
        int columns = (int) Math.sqrt(cards.size() * measures.aspect());
        Stream<Arrangement> grids = IntStream.rangeClosed(Math.max(1, columns - 1), columns + 1)
                .filter(each -> cards.size() <= LARGEST_GRID)
                .mapToObj(each ->
                        Arranger.reroute(diagram, measures, GridLayout.of(cards, diagram.edges(), measures, each)));
        return Stream.concat(layers, grids)
                .min(Comparator.comparingDouble(each -> Clutter.of(each, measures.aspect())))
                .orElseThrow();
    }

    /** Breadth first from the start states, which is also the order in which the layers run. */
    private static List<List<Card>> groups(Diagram diagram, Map<String, List<Edge>> leaving) {
        boolean whole =
                diagram.cards().size() <= LARGEST_WHOLE && diagram.edges().size() <= GROUP_EDGES;
        List<Card> seeds = new ArrayList<>(diagram.cards());
        seeds.sort(Comparator.comparing(card -> card.starts().isEmpty()));
        Set<String> placed = new HashSet<>();
        List<List<Card>> groups = new ArrayList<>();
        List<Card> group = new ArrayList<>();
        int edges = 0;
        for (Card seed : seeds) {
            Deque<Card> pending = new ArrayDeque<>(List.of(seed));
            while (!pending.isEmpty()) {
                Card card = pending.remove();
                if (!placed.add(card.id())) {
                    continue;
                }
                List<Edge> own = leaving.getOrDefault(card.id(), List.of());
                if (group.isEmpty()) {
                    groups.add(group);
                }
                group.add(card);
                edges += own.size();
                own.forEach(edge -> diagram.card(edge.to()).ifPresent(pending::add));
                if (!whole && (group.size() >= GROUP_CARDS || edges >= GROUP_EDGES)) {
                    group = new ArrayList<>();
                    edges = 0;
                    pending.clear();
                }
            }
        }
        return groups;
    }

    private static Arrangement shelve(List<Arrangement> parts, double aspect) {
        List<Box> sizes = parts.stream().map(Arrangement::bounds).toList();
        double width = Math.sqrt(aspect
                * sizes.stream()
                        .mapToDouble(size -> (size.width() + GROUP_GAP) * (size.height() + GROUP_GAP))
                        .sum());
        Arrangement all = new Arrangement(new HashMap<>(), new HashMap<>());
        double x = 0;
        double y = 0;
        double bottom = 0;
        for (int i = 0; i < parts.size(); i++) {
            Box size = sizes.get(i);
            if (x > 0 && x + size.width() / 2 > width) {
                x = 0;
                y = bottom + GROUP_GAP;
            }
            double across = Math.rint(x - size.x());
            double down = Math.rint(y - size.y());
            parts.get(i).cards().forEach((id, box) -> all.cards().put(id, box.moved(across, down)));
            parts.get(i).routes().forEach((key, route) -> all.routes().put(key, route.moved(across, down)));
            x += size.width() + GROUP_GAP;
            bottom = Math.max(bottom, y + size.height());
        }
        return all;
    }
}
