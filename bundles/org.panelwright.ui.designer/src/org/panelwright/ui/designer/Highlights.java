package org.panelwright.ui.designer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.CardFigure;
import org.panelwright.diagram.scene.Outlines;
import org.panelwright.diagram.scene.Palette;
import org.panelwright.diagram.scene.Palette.Ink;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.diagram.scene.Surface;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.api.Activity;
import org.panelwright.ui.designer.view.Stage;
import org.panelwright.ui.designer.view.Viewport;

/** Draws over the scene what is selected, what the pointer is on, and what a simulation is doing. */
final class Highlights implements Stage.Layer {
    private final Desk desk;
    private Hit hovered = new Hit.Nothing();
    private Optional<String> target = Optional.empty();
    private List<Picked> active = List.of();
    private Set<Edge.Key> taken = Set.of();

    Highlights(Desk desk) {
        this.desk = desk;
    }

    void hover(Hit hit) {
        if (!hit.equals(hovered)) {
            hovered = hit;
            desk.stage.canvas().redraw();
        }
    }

    /** Marks the card that something would be dropped on. */
    void aimAt(Optional<Card> card) {
        target = card.map(Card::id);
        desk.stage.canvas().redraw();
    }

    void light(Diagram diagram, Optional<Activity> activity) {
        active = activity.map(Activity::states).orElse(List.of()).stream()
                .map(state -> Picked.ofState(diagram, state))
                .distinct()
                .toList();
        taken = activity.flatMap(Activity::reaction)
                .map(place -> Picked.arrowsOf(diagram, place))
                .orElse(Set.of());
        desk.stage.canvas().redraw();
    }

    @Override
    public void paint(Surface diagram, Surface pixels) {
        desk.stage.scene().ifPresent(scene -> {
            Picked picked = desk.picked();
            paintEdges(scene, diagram, picked);
            active.forEach(each -> ring(scene, pixels, each, Ink.ACTIVE, -0.5, 3));
            ring(scene, pixels, picked, Ink.SELECTED, 3, 2);
            target.ifPresent(id -> ring(scene, pixels, Picked.cards(List.of(id)), Ink.SELECTED, 4, 4));
            paintHandles(scene, pixels, picked);
        });
    }

    /** The arrows that leave a selected card stand out, which makes them easy to follow through a crowd. */
    private void paintEdges(Scene scene, Surface diagram, Picked picked) {
        Optional<Edge.Key> under = hovered instanceof Hit.OnEdge on
                ? Optional.of(on.edge().key())
                : hovered instanceof Hit.OnEnd end ? Optional.of(end.edge().key()) : Optional.empty();
        String only = picked.onlyCard().orElse("");
        Palette palette = desk.stage.palette();
        for (Edge edge : scene.diagram().edges()) {
            if (taken.contains(edge.key())) {
                scene.highlight(diagram, palette, edge, Ink.ACTIVE);
            } else if (picked.edges().contains(edge.key())) {
                scene.highlight(diagram, palette, edge, Ink.SELECTED);
            } else if (under.filter(edge.key()::equals).isPresent()
                    || edge.from().equals(only)
                            && (picked.row().isEmpty() || picked.row().equals(edge.row()))) {
                scene.highlight(diagram, palette, edge, scene.ink(edge));
            }
        }
    }

    private void ring(Scene scene, Surface pixels, Picked what, Ink ink, double gap, double width) {
        Viewport view = desk.stage.view();
        Rgb colour = desk.stage.palette().of(ink);
        for (Card card : what.cards().stream()
                .flatMap(id -> scene.diagram().card(id).stream())
                .toList()) {
            Box box =
                    view.toPixels(scene.box(card)).grown(ink == Ink.ACTIVE && card.hasErrors() ? gap + 2 * width : gap);
            if (box.overlaps(desk.stage.pixels())) {
                boolean onRow = what.row().isPresent()
                        && what.row().getAsInt() < card.rows().size();
                if (onRow) {
                    pixels.frame(
                            view.toPixels(scene.figure(card)
                                    .row(scene.box(card), what.row().getAsInt())),
                            4,
                            Surface.Pen.solid(colour, 2));
                }
                if (!onRow || ink == Ink.ACTIVE) {
                    pixels.frame(box, CardFigure.RADIUS * view.zoom() + gap, Surface.Pen.solid(colour, width));
                }
            }
        }
    }

    private void paintHandles(Scene scene, Surface pixels, Picked picked) {
        if (desk.feed.obstacle().isPresent()) {
            return;
        }
        if (hovered instanceof Hit.OnCard on) {
            paintHandles(scene, pixels, on.card(), on.row());
        } else if (hovered instanceof Hit.OnHandle on) {
            paintHandles(scene, pixels, on.card(), on.row());
        }
        Optional<Edge.Key> held =
                hovered instanceof Hit.OnEnd end ? Optional.of(end.edge().key()) : picked.onlyEdge();
        held.map(scene.arrangement().routes()::get).ifPresent(route -> {
            Box disc = Outlines.disc(
                    desk.stage.view().toPixels(Hit.grip(route, desk.stage.view().zoom())), 7);
            pixels.frame(disc, 7, Surface.Pen.solid(desk.stage.palette().of(Ink.SELECTED), 2));
        });
    }

    private void paintHandles(Scene scene, Surface pixels, Card card, OptionalInt row) {
        Palette palette = desk.stage.palette();
        for (Hit.OnHandle handle :
                Hit.handles(scene, card, row, desk.stage.view().zoom())) {
            boolean hot = handle.equals(hovered);
            Point centre = desk.stage.view().toPixels(handle.centre());
            centre = new Point(Math.rint(centre.x()), Math.rint(centre.y()));
            Box disc = Outlines.disc(centre, hot ? Hit.HANDLE_RADIUS + 1 : Hit.HANDLE_RADIUS - 1);
            pixels.fill(disc, disc.width(), palette.of(hot ? Ink.SELECTED : Ink.CARD));
            pixels.frame(disc, disc.width(), Surface.Pen.solid(palette.of(Ink.SELECTED), 1.5));
            Rgb plus = palette.of(hot ? Ink.CARD : Ink.SELECTED);
            pixels.fill(new Box(centre.x() - 4, centre.y() - 1, 8, 2), 0, plus);
            pixels.fill(new Box(centre.x() - 1, centre.y() - 4, 2, 8), 0, plus);
        }
    }
}
