package org.panelwright.ui.designer.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.authoring.Action;
import org.panelwright.authoring.Added;
import org.panelwright.authoring.Clippings;
import org.panelwright.authoring.Deletion;
import org.panelwright.authoring.FrameEdits;
import org.panelwright.authoring.MenuEdits;
import org.panelwright.authoring.ReactionEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.StateEdits;
import org.panelwright.authoring.When;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.files.Replacement;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Destination;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.MoveAction;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;
import org.panelwright.ui.api.OpenDesign;

/** What the designer's gestures do to the text. Each is one undo step. */
public final class Gestures {
    /** From the middle of a new card to its corner. */
    private static final Point HALF_CARD = new Point(70, 68);

    private static final double CASCADE = 36;

    /** Edits, and what to select once they show. */
    public record Outcome(List<Replacement> edits, Optional<Function<Diagram, Picked>> pick) {
        public static Outcome of(List<Replacement> edits) {
            return new Outcome(edits, Optional.empty());
        }
    }

    /** Works out a gesture's edits from the design as it is when its turn comes. */
    public interface Gesture<T> {
        T on(Subjects subjects) throws Refusal;
    }

    /** Where an arrow starts: a card, or an item of a menu's card. */
    public record Source(String card, OptionalInt row) {}

    private final OpenDesign design;
    private final Feed feed;
    private final Moves moves;
    private final Consumer<String> refused;
    private final Consumer<Picked> picker;

    public Gestures(OpenDesign design, Feed feed, Moves moves, Consumer<String> refused, Consumer<Picked> picker) {
        this.design = design;
        this.feed = feed;
        this.moves = moves;
        this.refused = refused;
        this.picker = picker;
    }

    /** Asks something of the present design, and hands over the answer unless it is refused. */
    public <T> void ask(Gesture<T> question, Consumer<T> answered) {
        feed.obstacle()
                .ifPresentOrElse(
                        refused,
                        () -> feed.whenShown(shown -> {
                            try {
                                answered.accept(question.on(new Subjects(shown.draft(), shown.diagram())));
                            } catch (Refusal refusal) {
                                refused.accept(refusal.getMessage());
                            }
                        }));
    }

    public void edit(Gesture<List<Replacement>> gesture) {
        run(subjects -> Outcome.of(gesture.on(subjects)), () -> {});
    }

    /** @param then runs once the result shows and is selected */
    private void run(Gesture<Outcome> gesture, Runnable then) {
        ask(gesture, outcome -> {
            if (!outcome.edits().isEmpty()) {
                design.apply(outcome.edits());
            }
            outcome.pick()
                    .ifPresent(pick -> feed.whenShown(shown -> {
                        picker.accept(pick.apply(shown.diagram()));
                        then.run();
                    }));
        });
    }

    public void addState(Point centre, Runnable then) {
        run(subjects -> placed(StateEdits.addText(subjects.draft()), centre, Map.of()), then);
    }

    public void addMenu(Point centre, Runnable then) {
        run(subjects -> placed(MenuEdits.add(subjects.draft()), centre, Map.of()), then);
    }

    /** Adds an empty submenu after an item, inside one that is a submenu, or at the end. An arrow from it makes it an action. */
    public void addItem(String id, OptionalInt row, Runnable then) {
        run(
                subjects -> {
                    EObject parent = subjects.body(id);
                    int index = MenuEdits.items(parent).size();
                    if (row.isPresent()) {
                        MenuEntry item = subjects.item(id, row.getAsInt());
                        boolean inside = item.isSubmenu();
                        parent = inside ? item : item.eContainer();
                        index = inside ? 0 : MenuEdits.items(parent).indexOf(item) + 1;
                    }
                    OptionalInt added = OptionalInt.of(
                            row.isPresent()
                                    ? row.getAsInt() + 1
                                    : subjects.card(id).rows().size());
                    return new Outcome(
                            MenuEdits.addSubmenu(subjects.draft(), parent, index, "ITEM"),
                            Optional.of(diagram -> Picked.card(id, added).in(diagram, Map.of())));
                },
                then);
    }

    public void addImages(List<Path> files, Point centre) {
        run(subjects -> placed(StateEdits.addImages(subjects.draft(), files), centre, Map.of()), () -> {});
    }

    public void addFrames(String id, List<Path> files) {
        edit(subjects -> {
            if (subjects.body(id) instanceof StateDeclaration state) {
                return FrameEdits.addImages(subjects.draft(), state, files);
            }
            throw new Refusal("only a state has frames", "drop the image on a state, or on the background to make one");
        });
    }

    public void duplicate(List<String> ids) {
        run(
                subjects -> {
                    Added added = Clippings.duplicate(subjects.draft(), subjects.declarations(ids));
                    Map<String, Box> boxes =
                            feed.shown().orElseThrow().scene().arrangement().cards();
                    List<Box> originals = subjects.diagram().cards().stream()
                            .map(Card::id)
                            .filter(ids::contains)
                            .map(boxes::get)
                            .toList();
                    Box whole = originals.stream().reduce(Box::union).orElseThrow();
                    Map<String, Point> corners = new HashMap<>();
                    for (int i = 0;
                            i < originals.size()
                                    && originals.size() == added.names().size();
                            i++) {
                        corners.put(
                                added.names().get(i), originals.get(i).corner().plus(0, whole.height() + CASCADE));
                    }
                    return placed(added, whole.centre(), corners);
                },
                () -> {});
    }

    /** @param origin the design that the text was copied from */
    public void paste(String text, Path origin, Point centre) {
        run(subjects -> placed(Clippings.paste(subjects.draft(), text, origin), centre, Map.of()), () -> {});
    }

    public void delete(Picked picked) {
        run(
                subjects -> {
                    List<EObject> doomed = new ArrayList<>();
                    for (Edge.Key key : picked.edges()) {
                        doomed.add(subjects.arrow(key));
                    }
                    if (picked.row().isPresent()) {
                        doomed.add(subjects.item(
                                picked.cards().get(0), picked.row().getAsInt()));
                    } else {
                        doomed.addAll(subjects.declarations(picked.cards()));
                    }
                    if (doomed.stream().anyMatch(Destination.class::isInstance)) {
                        throw new Refusal(
                                "a raw block always has its four addresses",
                                "set this one to 0 in the text to have the switch stay");
                    }
                    List<Replacement> edits = Deletion.delete(subjects.draft(), doomed);
                    moves.freeze();
                    return new Outcome(edits, Optional.of(diagram -> Picked.NOTHING));
                },
                () -> {});
    }

    public void connect(Source source, When when, Optional<String> subject, String to, Runnable then) {
        run(
                subjects -> {
                    List<Replacement> edits = arrow(subjects, source, when, subject, subjects.target(to));
                    moves.freeze();
                    return new Outcome(
                            edits, Optional.of(later -> newest(subjects.diagram(), later, source.card(), to)));
                },
                then);
    }

    /** Makes a state and the arrow to it. */
    public void connectNew(Source source, When when, Optional<String> subject, Point centre, Runnable then) {
        run(
                subjects -> {
                    Added added = StateEdits.addText(subjects.draft());
                    // Only the new state's name goes into the arrow, so both edits can be made on the text as it is.
                    StateName target = subjects.draft()
                            .apply(added.edits())
                            .state(added.name())
                            .orElseThrow();
                    List<Replacement> edits = new ArrayList<>(arrow(subjects, source, when, subject, target));
                    edits.addAll(added.edits());
                    return placed(new Added(edits, added.names()), centre, Map.of());
                },
                then);
    }

    public void retarget(Edge.Key key, String to) {
        run(
                subjects -> {
                    EObject arrow = subjects.arrow(key);
                    List<Replacement> edits = arrow instanceof ReactionClause
                            ? ReactionEdits.addAction(subjects.draft(), arrow, new Action.Go(Optional.empty(), to))
                            : ReactionEdits.retarget(
                                    subjects.draft(),
                                    arrow instanceof MoveAction move ? move.getDestination() : (Destination) arrow,
                                    subjects.target(to));
                    moves.freeze();
                    return new Outcome(edits, Optional.of(later -> newest(subjects.diagram(), later, key.from(), to)));
                },
                () -> {});
    }

    private static List<Replacement> arrow(
            Subjects subjects, Source source, When when, Optional<String> subject, StateName to) throws Refusal {
        if (source.row().isEmpty()) {
            return ReactionEdits.connect(subjects.draft(), subjects.body(source.card()), when, subject, to);
        }
        MenuEntry item = subjects.item(source.card(), source.row().getAsInt());
        Action.Go go = new Action.Go(
                subject, to.getName() == null ? String.valueOf(((AttributeBlock) to).getAddress()) : to.getName());
        for (ReactionAction action : item.getActions()) {
            if (action instanceof MoveAction move
                    && Action.of(move) instanceof Action.Go old
                    && old.subject().equals(subject)) {
                return ReactionEdits.retarget(subjects.draft(), move.getDestination(), to);
            }
        }
        return item.isSubmenu() && item.getItems().isEmpty()
                ? MenuEdits.makeAction(subjects.draft(), item, go)
                : ReactionEdits.addAction(subjects.draft(), item, go);
    }

    /** The arrow between two cards that was not there before. */
    private static Picked newest(Diagram before, Diagram after, String from, String to) {
        Function<Edge, List<String>> words = edge ->
                List.of(edge.to(), edge.cause(), edge.subject(), edge.row().toString());
        Set<List<String>> known = before.edges().stream()
                .filter(edge -> edge.from().equals(from))
                .map(words)
                .collect(Collectors.toSet());
        return after.edges().stream()
                .filter(edge -> edge.from().equals(from) && edge.to().equals(to))
                .min(Comparator.comparing(edge -> known.contains(words.apply(edge))))
                .map(edge -> Picked.edge(edge.key()))
                .orElse(Picked.NOTHING);
    }

    /** Cards without a corner of their own go in a block that starts at {@code centre}. */
    private Outcome placed(Added added, Point centre, Map<String, Point> corners) {
        moves.freeze();
        int columns = (int) Math.ceil(Math.sqrt(added.names().size()));
        for (int i = 0; i < added.names().size(); i++) {
            String name = added.names().get(i);
            moves.place(
                    name,
                    corners.getOrDefault(
                            name,
                            centre.plus((i % columns * 4 - 1) * HALF_CARD.x(), (i / columns * 3 - 1) * HALF_CARD.y())));
        }
        return new Outcome(
                added.edits(),
                Optional.of(diagram -> Picked.cards(added.names()).in(diagram, Map.of())));
    }
}
