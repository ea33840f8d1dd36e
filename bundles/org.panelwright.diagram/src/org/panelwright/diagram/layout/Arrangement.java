package org.panelwright.diagram.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.panelwright.diagram.model.Edge;

/** Where each card and edge of a diagram lies. */
public record Arrangement(Map<String, Box> cards, Map<Edge.Key, Route> routes) {
    public static final Arrangement NONE = new Arrangement(Map.of(), Map.of());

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
        UnaryOperator<String> name = id -> names.getOrDefault(id, id);
        Arrangement renamed = new Arrangement(new HashMap<>(), new HashMap<>());
        cards.forEach((id, box) -> renamed.cards.put(name.apply(id), box));
        routes.forEach((key, route) ->
                renamed.routes.put(new Edge.Key(name.apply(key.from()), name.apply(key.to()), key.ordinal()), route));
        return renamed;
    }
}
