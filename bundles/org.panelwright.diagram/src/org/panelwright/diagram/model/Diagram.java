package org.panelwright.diagram.model;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.panelwright.compiler.Compilation;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.files.Place;

/** The cards and edges of a design, without positions. */
public final class Diagram {
    private final Path file;
    private final List<Card> cards;
    private final List<Edge> edges;
    private final Map<String, Card> byId = new HashMap<>();

    private final Map<Place, String> lowered;
    private final Map<String, String> states;

    Diagram(Path file, List<Card> cards, List<Edge> edges, Map<Place, String> lowered, Map<String, String> states) {
        this.states = states;
        this.lowered = lowered;
        this.file = file;
        this.cards = List.copyOf(cards);
        this.edges = List.copyOf(edges);
        cards.forEach(card -> byId.put(card.id(), card));
    }

    /** Reads a design, with or without errors. Those with errors are compiled again, so call it in the background. */
    public static Diagram of(ParsedDesign parsed, Compilation compilation) {
        return new DiagramReader(parsed, compilation).read();
    }

    public Path file() {
        return file;
    }

    /** The design's own declarations in the order written, then the instances and imports that they lead to. */
    public List<Card> cards() {
        return cards;
    }

    public List<Edge> edges() {
        return edges;
    }

    public Optional<Card> card(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Optional<Edge> edge(Edge.Key key) {
        return edges.stream().filter(edge -> edge.key().equals(key)).findFirst();
    }

    /** The card of the machine's state of this name. */
    Optional<String> cardOfState(String name) {
        return Optional.ofNullable(states.get(name));
    }

    /** The card of the reaction whose {@code place()} is this very object. */
    Optional<String> loweredAt(Place place) {
        return Optional.ofNullable(lowered.get(place));
    }

    public boolean isOwn(Place place) {
        return place.file().equals(file);
    }

    /** Whether the card has a declaration to itself in this file, which can be renamed, copied and deleted. */
    public boolean declares(Card card) {
        return card.kind() != Card.Kind.INSTANCE && isOwn(card.extent());
    }

    /** Whether the diagram has just these cards and edges, whatever they look like. */
    public boolean hasShapeOf(Set<String> ids, Set<Edge.Key> keys) {
        return byId.keySet().equals(ids)
                && keys.size() == edges.size()
                && edges.stream().map(Edge::key).allMatch(keys::contains);
    }

    /** The old and new ids of the cards that stand where a card of another name stood in {@code earlier}. */
    public Map<String, String> renamedSince(Diagram earlier) {
        Map<String, String> renamed = new HashMap<>();
        if (earlier.cards.size() == cards.size()) {
            for (int i = 0; i < cards.size(); i++) {
                String before = earlier.cards.get(i).id();
                String after = cards.get(i).id();
                if (!byId.containsKey(before) && !earlier.byId.containsKey(after)) {
                    renamed.put(before, after);
                }
            }
        }
        return renamed;
    }

    /** The cards whose name, note or menu items hold {@code words}, those that start with them first. */
    public List<Card> search(String words) {
        String wanted = words.strip().toLowerCase(Locale.ROOT);
        Predicate<String> holds =
                text -> !wanted.isEmpty() && text.toLowerCase(Locale.ROOT).contains(wanted);
        return cards.stream()
                .filter(card -> holds.test(card.id())
                        || holds.test(card.note())
                        || card.rows().stream().map(Card.Row::label).anyMatch(holds))
                .sorted(Comparator.comparing((Card card) -> !card.id().equalsIgnoreCase(wanted))
                        .thenComparing(
                                card -> !card.id().toLowerCase(Locale.ROOT).startsWith(wanted)))
                .toList();
    }
}
