package org.panelwright.diagram.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelwright.files.Place;
import org.panelwright.machine.State;

/**
 * What is selected or lit on a diagram.
 *
 * @param row an item of the only card, which is a menu
 */
public record Picked(List<String> cards, OptionalInt row, Set<Edge.Key> edges) {
    public static final Picked NOTHING = cards(List.of());

    public static Picked cards(Collection<String> ids) {
        return new Picked(List.copyOf(ids), OptionalInt.empty(), Set.of());
    }

    public static Picked card(String id, OptionalInt row) {
        return new Picked(List.of(id), row, Set.of());
    }

    public static Picked edge(Edge.Key key) {
        return new Picked(List.of(), OptionalInt.empty(), Set.of(key));
    }

    /** The smallest thing that stands for a position in a file: an arrow, a reaction's arrows, an item, or cards. */
    public static Picked at(Diagram diagram, Path file, int offset) {
        Predicate<Place> holds = place -> place.contains(offset) && place.file().equals(file);
        Set<Edge.Key> edges = keys(diagram, edge -> holds.test(edge.action()));
        if (edges.isEmpty()) {
            edges = keys(diagram, edge -> edge.row().isEmpty() && holds.test(edge.clause()));
        }
        if (!edges.isEmpty()) {
            return new Picked(List.of(), OptionalInt.empty(), edges);
        }
        List<Card> cards = diagram.cards().stream()
                .filter(card -> holds.test(card.extent()))
                .toList();
        OptionalInt row = cards.size() != 1
                ? OptionalInt.empty()
                : IntStream.range(0, cards.get(0).rows().size())
                        .filter(index ->
                                holds.test(cards.get(0).rows().get(index).extent()))
                        .reduce((outer, inner) -> inner);
        return new Picked(cards.stream().map(Card::id).toList(), row, Set.of());
    }

    /** What stands for a state of the machine. The uses of a state with parameters differ only in name. */
    public static Picked ofState(Diagram diagram, State state) {
        return diagram.cardOfState(state.name())
                .map(id -> cards(List.of(id)))
                .orElseGet(() -> at(diagram, state.place().file(), state.place().offset()));
    }

    /** The arrows of a reaction of the machine, given that reaction's own {@code place()}. */
    public static Set<Edge.Key> arrowsOf(Diagram diagram, Place reaction) {
        Optional<String> owner = diagram.loweredAt(reaction);
        return keys(
                diagram,
                edge -> owner.orElse(edge.from()).equals(edge.from()) && reaction.equals(origin(diagram, edge)));
    }

    /** The machine places an item's reaction at its label. */
    private static Place origin(Diagram diagram, Edge edge) {
        return edge.row().isPresent()
                ? diagram.card(edge.from())
                        .orElseThrow()
                        .rows()
                        .get(edge.row().getAsInt())
                        .name()
                : edge.clause();
    }

    private static Set<Edge.Key> keys(Diagram diagram, Predicate<Edge> wanted) {
        return diagram.edges().stream().filter(wanted).map(Edge::key).collect(Collectors.toSet());
    }

    public boolean isEmpty() {
        return cards.isEmpty() && edges.isEmpty();
    }

    public Optional<String> onlyCard() {
        return cards.size() == 1 ? Optional.of(cards.get(0)) : Optional.empty();
    }

    public Optional<Edge.Key> onlyEdge() {
        return edges.size() == 1 ? edges.stream().findFirst() : Optional.empty();
    }

    /** With a card added, or taken away if it is there. */
    public Picked toggled(String id) {
        List<String> ids = new ArrayList<>(cards);
        if (!ids.remove(id)) {
            ids.add(id);
        }
        return cards(ids);
    }

    /** What is left of this in a later diagram. */
    public Picked in(Diagram later, Map<String, String> renamed) {
        List<Card> kept = cards.stream()
                .flatMap(id -> later.card(renamed.getOrDefault(id, id)).stream())
                .toList();
        boolean rowStays =
                kept.size() == 1 && row.orElse(0) < kept.get(0).rows().size();
        return new Picked(
                kept.stream().map(Card::id).toList(),
                rowStays ? row : OptionalInt.empty(),
                edges.stream()
                        .map(key -> key.renamed(renamed))
                        .filter(key -> later.edge(key).isPresent())
                        .collect(Collectors.toSet()));
    }

    /** The text that stands for this; that of the last card when there are several. */
    public Optional<Place> place(Diagram diagram) {
        if (cards.isEmpty()) {
            return edges.stream().findFirst().flatMap(diagram::edge).map(Edge::action);
        }
        return diagram.card(cards.get(cards.size() - 1))
                .map(card -> row.isPresent() ? card.rows().get(row.getAsInt()).name() : card.name());
    }
}
