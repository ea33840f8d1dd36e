package org.panelwright.ui.designer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.accessibility.ACC;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.layout.Route;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.designer.edit.Feed;
import org.panelwright.ui.designer.edit.Gestures;
import org.panelwright.ui.designer.edit.Moves;
import org.panelwright.ui.designer.edit.Positions;
import org.panelwright.ui.designer.view.Stage;

/** What the parts of one behaviour page share: the design, its picture, and what is selected on it. */
final class Desk {
    final OpenDesign design;
    final Stage stage;
    final Positions positions;
    final Feed feed;
    final Moves moves;
    final Gestures gestures;
    private Picked picked = Picked.NOTHING;

    Desk(OpenDesign design, Stage stage, Consumer<String> refused) {
        this.design = design;
        this.stage = stage;
        positions = new Positions(design::file);
        feed = new Feed(design, positions, this::aspect);
        moves = new Moves(design, positions, feed);
        gestures = new Gestures(design, feed, moves, refused, made -> {
            // An arrow was drawn between cards that are in sight, so the view stays still for it.
            pick(made);
            bounds(Picked.cards(made.cards())).ifPresent(stage::reveal);
        });
    }

    /** One of three shapes, so that a small change of size does not change the layout. */
    double aspect() {
        Box canvas = stage.pixels();
        double exact = canvas.height() < 1 ? 1.5 : canvas.width() / canvas.height();
        return exact < 1.25 ? 0.9 : exact < 2 ? 1.5 : 2.2;
    }

    Picked picked() {
        return picked;
    }

    /** Selects on the diagram, and so in the text and the inspector. */
    void pick(Picked next) {
        show(next);
        feed.shown().filter(shown -> design.isCurrent(shown.snapshot())).ifPresent(shown -> {
            if (next.isEmpty()) {
                // The panel line stands for the design as a whole.
                Place line = Places.of(shown.snapshot().parsed().design(), PanelPackage.Literals.DESIGN__NAME);
                design.select(line.offset(), 0, this);
            }
            next.place(shown.diagram())
                    .filter(shown.diagram()::isOwn)
                    .ifPresent(place -> design.select(place.offset(), place.length(), this));
        });
    }

    void pickAndReveal(Picked next) {
        pick(next);
        bounds(next).ifPresent(stage::reveal);
    }

    /** Marks a selection that was made elsewhere. */
    void show(Picked next) {
        if (!next.equals(picked)) {
            picked = next;
            stage.canvas().getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, new Object[] {"", describe()});
        }
        stage.canvas().redraw();
    }

    Optional<Box> bounds(Picked what) {
        return stage.scene()
                .map(Scene::arrangement)
                .flatMap(arrangement -> Stream.concat(
                                what.cards().stream()
                                        .map(arrangement.cards()::get)
                                        .filter(Objects::nonNull),
                                what.edges().stream()
                                        .map(arrangement.routes()::get)
                                        .filter(Objects::nonNull)
                                        .map(Route::label))
                        .reduce(Box::union));
    }

    Optional<Card> card(String id) {
        return stage.scene().flatMap(scene -> scene.diagram().card(id));
    }

    Optional<Edge> pickedEdge() {
        return picked.onlyEdge()
                .flatMap(key -> stage.scene().flatMap(scene -> scene.diagram().edge(key)));
    }

    /** Where something new goes when no click has said where: right of the middle, since a view is wider than tall, and clear of what is there. */
    Point freeSpot() {
        Point wish = stage.view()
                .toDiagram(stage.pixels().centre().plus(stage.pixels().width() / 5, 0));
        return stage.scene().map(scene -> scene.arrangement().roomNear(wish)).orElse(wish);
    }

    List<String> switches() {
        return feed.shown().stream()
                .flatMap(shown -> shown.snapshot().parsed().own(SwitchDeclaration.class).stream())
                .map(SwitchDeclaration::getName)
                .toList();
    }

    void showInText() {
        stage.scene().flatMap(scene -> picked.place(scene.diagram())).ifPresent(design::reveal);
    }

    /** The selection in words, for a screen reader. */
    String describe() {
        return pickedEdge()
                .map(edge -> edge.from() + ", " + edge.cause() + ", " + edge.subject() + " to " + edge.to())
                .orElseGet(() -> picked.cards().isEmpty() ? "Behaviour diagram" : String.join(", ", picked.cards()));
    }
}
