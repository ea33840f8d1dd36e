package org.panelwright.diagram.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.panelwright.diagram.model.Edge;

/** Where each card and edge of a diagram lies. */
public record Arrangement(Map<String, Box> cards, Map<Edge.Key, Route> routes) {
    public static final Arrangement NONE = new Arrangement(Map.of(), Map.of());

    private static final Box NEW_CARD = new Box(0, 0, 140, 136);
    private static final double NEW_CARD_GAP = 60;

    public Box bounds() {
        return Stream.concat(cards.values().stream(), routes.values().stream().map(Route::bounds))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }

    public Map<String, Point> corners() {
        Map<String, Point> corners = new HashMap<>();
        cards.forEach((id, box) -> corners.put(id, box.corner()));
        return corners;
    }

    /** The same picture after cards have changed their names. */
    public Arrangement renamed(Map<String, String> names) {

        Arrangement renamed = new Arrangement(new HashMap<>(), new HashMap<>());
        cards.forEach((id, box) -> renamed.cards.put(names.getOrDefault(id, id), box));
        routes.forEach((key, route) -> renamed.routes.put(key.renamed(names), route));
        return renamed;
    }

    /** The middle of the nearest space that would hold a new card and the labels round it. */
    public Point roomNear(Point centre) {
        Occupancy occupancy = new Occupancy();
        cards.values().forEach(occupancy::addCard);
        routes.values().forEach(occupancy::add);
        return occupancy.freeNear(NEW_CARD.around(centre), NEW_CARD_GAP).centre();
    }
}
