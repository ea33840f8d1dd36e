package org.panelwright.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;

/** Places cards where they are pinned, lets ELK place the rest, and routes the edges that this disturbs. */
public final class Arranger {
    private static final double CARD_GAP = 12;
    private static final double NEWCOMER_GAP = 64;

    private final Diagram diagram;
    private final Measures measures;
    private final Arrangement before;
    private final Map<String, Box> cards = new LinkedHashMap<>();
    private final Occupancy occupancy = new Occupancy();

    /** What lies outside this cannot be affected, and is not looked at. */
    private Predicate<Box> concerned = box -> true;

    private Arranger(Diagram diagram, Measures measures, Arrangement before) {
        this.diagram = diagram;
        this.measures = measures;
        this.before = before;
    }

    /**
     * @param pins the corners that the user has chosen; without any, the whole diagram is laid out afresh
     * @param earlier what was last shown, of which as much as possible is kept when there are pins
     */
    public static Arrangement arrange(
            Diagram diagram, Measures measures, Map<String, Point> pins, Arrangement earlier) {
        boolean pinned = diagram.cards().stream().anyMatch(card -> pins.containsKey(card.id()));
        Arrangement before = pinned && !earlier.cards().isEmpty() ? earlier : AutomaticLayout.of(diagram, measures);
        if (!pinned) {
            return before;
        }
        Arranger arranger = new Arranger(diagram, measures, before);
        arranger.place(pins);
        return arranger.route();
    }

    /** Loads the layout library ahead of its first use. */
    public static void prepare() {
        ElkLayout.load();
    }

    /** Moves cards exactly as far as told, even over others, as they are while being dragged. */
    public static Arrangement drag(Diagram diagram, Measures measures, Arrangement before, Set<String> ids, Point by) {
        Arranger arranger = new Arranger(diagram, measures, before);
        Optional<Box> swept = ids.stream()
                .map(before.cards()::get)
                .filter(Objects::nonNull)
                .map(box -> box.union(box.moved(by.x(), by.y())).grown(Router.FARTHEST))
                .reduce(Box::union);
        arranger.concerned = box -> swept.map(box::overlaps).orElse(true);
        before.cards().forEach((id, box) -> arranger.put(id, ids.contains(id) ? box.moved(by.x(), by.y()) : box));
        return arranger.route();
    }

    /** The same cards with every edge routed afresh, which may use all four sides of a card where ELK uses two. */
    static Arrangement reroute(Diagram diagram, Measures measures, Arrangement placed) {
        return drag(diagram, measures, new Arrangement(placed.cards(), Map.of()), Set.of(), new Point(0, 0));
    }

    /** Cards that have not moved go first, so that it is the newcomer that gives way. */
    private void place(Map<String, Point> pins) {
        List<Card> moved = new ArrayList<>();
        List<Card> loose = new ArrayList<>();
        for (Card card : diagram.cards()) {
            Point pin = pins.get(card.id());
            Box old = before.cards().get(card.id());
            if (pin == null) {
                loose.add(card);
            } else if (old != null && old.corner().equals(pin)) {
                put(card.id(), occupancy.freeNear(measures.card(card).at(pin), CARD_GAP));
            } else {
                moved.add(card);
            }
        }
        moved.forEach(card ->
                put(card.id(), occupancy.freeNear(measures.card(card).at(pins.get(card.id())), CARD_GAP)));
        Map<String, List<String>> neighbours = new HashMap<>();
        for (Edge edge : diagram.edges()) {
            neighbours.computeIfAbsent(edge.to(), key -> new ArrayList<>()).add(edge.from());
            neighbours.computeIfAbsent(edge.from(), key -> new ArrayList<>()).add(edge.to());
        }
        Box whole = cards.values().stream().reduce(Box::union).orElseThrow();
        Point spare = new Point(whole.x(), whole.bottom() + NEWCOMER_GAP);
        for (Card card : loose) {
            Point wanted = Optional.ofNullable(before.cards().get(card.id()))
                    .map(Box::corner)
                    .or(() -> neighbours.getOrDefault(card.id(), List.of()).stream()
                            .map(cards::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .map(box -> new Point(box.x(), box.bottom() + NEWCOMER_GAP + CARD_GAP)))
                    .orElse(spare);
            Box box = measures.card(card).at(wanted);
            put(
                    card.id(),
                    occupancy.freeNear(box, box.equals(before.cards().get(card.id())) ? CARD_GAP : NEWCOMER_GAP));
        }
    }

    private void put(String id, Box box) {
        cards.put(id, box);
        if (concerned.test(box)) {
            occupancy.addCard(box);
        }
    }

    private Arrangement route() {
        Map<Edge.Key, Route> routes = new HashMap<>();
        List<Edge> disturbed = new ArrayList<>();
        for (Edge edge : diagram.edges()) {
            Route old = before.routes().get(edge.key());
            if (old != null && !concerned.test(old.bounds())) {
                routes.put(edge.key(), old);
                continue;
            }
            Optional<Route> kept = Optional.ofNullable(old).flatMap(route -> kept(edge, route));
            if (kept.isPresent()) {
                routes.put(edge.key(), kept.get());
                occupancy.add(kept.get());
            } else {
                disturbed.add(edge);
            }
        }
        // Short edges have the fewest ways to go, so they choose first.
        disturbed.sort(Comparator.comparingDouble(this::span));
        Router router = new Router(occupancy, measures);
        for (Edge edge : disturbed) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            Route route = router.route(
                    edge,
                    diagram.card(edge.from()).orElseThrow(),
                    cards.get(edge.from()),
                    Optional.ofNullable(cards.get(edge.to())));
            routes.put(edge.key(), route);
            occupancy.add(route);
        }
        return new Arrangement(cards, routes);
    }

    private double span(Edge edge) {
        return edge.isLoop() || !cards.containsKey(edge.to())
                ? Double.MAX_VALUE
                : cards.get(edge.from()).centre().distance(cards.get(edge.to()).centre());
    }

    /** An edge keeps its route when its two cards have moved alike, or not at all, and nothing has come in its way. */
    private Optional<Route> kept(Edge edge, Route old) {
        Box from = cards.get(edge.from());
        Box oldFrom = before.cards().get(edge.from());
        double across = from.x() - oldFrom.x();
        double down = from.y() - oldFrom.y();
        Box oldTo = before.cards().get(edge.to());
        boolean targetFollows = old.cutShort()
                ? (oldTo == null) == (cards.get(edge.to()) == null)
                : oldTo.moved(across, down).equals(cards.get(edge.to()));
        if (!oldFrom.moved(across, down).equals(from) || !targetFollows) {
            return Optional.empty();
        }
        Route route = across == 0 && down == 0 ? old : old.moved(across, down);
        Box label = measures.label(edge, route.cutShort());
        boolean fits = label.width() == route.label().width()
                && label.height() == route.label().height();
        boolean leavesItsRow = edge.row().isEmpty()
                || Math.abs(from.y()
                                + measures.row(
                                        diagram.card(edge.from()).orElseThrow(),
                                        edge.row().getAsInt())
                                - route.start().y())
                        < 2;
        return Optional.of(route).filter(each -> fits && leavesItsRow && occupancy.admits(each));
    }
}
