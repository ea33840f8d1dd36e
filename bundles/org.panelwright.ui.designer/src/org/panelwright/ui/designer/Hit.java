package org.panelwright.ui.designer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.layout.Route;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Scene;

/** What lies under the pointer. */
sealed interface Hit {
    /** In pixels, whatever the zoom. */
    double HANDLE_RADIUS = 8;

    double REACH = 5;

    /** The background. */
    record Nothing() implements Hit {}

    /** A card, or one of a menu's items. */
    record OnCard(Card card, OptionalInt row) implements Hit {}

    /** An edge's line or label. */
    record OnEdge(Edge edge) implements Hit {}

    /** The end of an edge, which can be dragged to another card. */
    record OnEnd(Edge edge) implements Hit {}

    /** One of the handles round a card, from which an arrow can be drawn. */
    record OnHandle(Card card, OptionalInt row, Point centre) implements Hit {}

    static Hit at(Scene scene, Point point, double zoom, Picked picked) {
        double radius = (HANDLE_RADIUS + 2) / zoom;
        Predicate<Edge> endsHere = edge -> grip(scene.route(edge), zoom).distance(point) <= radius;
        Optional<Card> under = scene.cardAt(point, 0);
        Optional<Edge> pickedEnd =
                picked.onlyEdge().flatMap(scene.diagram()::edge).filter(endsHere);
        if (pickedEnd.isPresent() && under.isEmpty()) {
            return new OnEnd(pickedEnd.get());
        }

        Optional<Hit> handle = under.or(() -> scene.cardAt(point, 2 * radius)).stream()
                .flatMap(card -> handles(scene, card, scene.rowAt(card, point), zoom).stream())
                .filter(each -> each.centre().distance(point) <= radius)
                .map(Hit.class::cast)
                .findFirst();
        return handle.or(() -> under.map(card -> new OnCard(card, scene.rowAt(card, point))))
                .or(() -> scene.diagram().edges().stream()
                        .filter(edge -> !scene.route(edge).cutShort())
                        .filter(endsHere)
                        .findFirst()
                        .map(OnEnd::new))
                .or(() -> scene.edgeAt(point, REACH / zoom).map(OnEdge::new))
                .or(() -> scene.cardAt(point, REACH / zoom).map(card -> new OnCard(card, OptionalInt.empty())))
                .orElseGet(Nothing::new);
    }

    /** Where an edge's end is taken hold of. */
    static Point grip(Route route, double zoom) {
        return route.cutShort()
                ? new Point(
                        route.label().right() + 2 / zoom, route.label().centre().y())
                : route.end().towards(route.points().get(route.points().size() - 2), HANDLE_RADIUS / Math.max(1, zoom));
    }

    /** One on each side of a card; beside a menu's item, they belong to that item. A card that is tiny has none. */
    static List<OnHandle> handles(Scene scene, Card card, OptionalInt row, double zoom) {
        Box box = scene.box(card);
        if (card.kind() == Card.Kind.BLOCK || box.width() * zoom < 5 * HANDLE_RADIUS) {
            return List.of();
        }
        double level = (row.isPresent()
                        ? scene.figure(card).row(box, row.getAsInt())
                        : card.rows().isEmpty() ? box : scene.figure(card).title(box))
                .centre()
                .y();
        return List.of(
                new OnHandle(card, row, new Point(box.right(), level)),
                new OnHandle(card, row, new Point(box.x(), level)),
                new OnHandle(card, OptionalInt.empty(), new Point(box.centre().x(), box.y())),
                new OnHandle(card, OptionalInt.empty(), new Point(box.centre().x(), box.bottom())));
    }
}
