package org.panelwright.ui.designer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Outlines;
import org.panelwright.diagram.scene.Palette.Ink;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.diagram.scene.Surface;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.designer.view.Stage;
import org.panelwright.ui.designer.view.Viewport;

/** Something being done with a mouse button held. Points are the diagram's. */
interface Drag {
    void move(Point to);

    default void drop(Point at) {}

    default void cancel() {}

    default void paint(Surface pixels) {}

    /** Moves the view. */
    record Pan(Stage stage, Point held) implements Drag {
        @Override
        public void move(Point to) {
            Viewport view = stage.view();
            stage.setView(view.scrolled((held.x() - to.x()) * view.zoom(), (held.y() - to.y()) * view.zoom()));
        }
    }

    /** Selects the cards that a rectangle touches. */
    final class Lasso implements Drag {
        private final Desk desk;
        private final Picked before;
        private final Point start;
        private Point end;

        Lasso(Desk desk, Point start) {
            this.desk = desk;
            this.start = start;
            before = desk.picked();
            end = start;
        }

        @Override
        public void move(Point to) {
            end = to;
            Set<String> ids = new LinkedHashSet<>(before.cards());
            desk.stage
                    .scene()
                    .ifPresent(scene -> scene.diagram().cards().stream()
                            .filter(card -> scene.box(card).overlaps(Box.between(start, end)))
                            .forEach(card -> ids.add(card.id())));
            desk.show(Picked.cards(ids));
        }

        @Override
        public void drop(Point at) {
            desk.pick(desk.picked());
        }

        @Override
        public void cancel() {
            desk.show(before);
        }

        @Override
        public void paint(Surface pixels) {
            pixels.frame(
                    desk.stage.view().toPixels(Box.between(start, end)),
                    0,
                    new Surface.Pen(desk.stage.palette().of(Ink.SELECTED), 1, List.of(4.0, 3.0)));
        }
    }

    /** Moves the selected cards, with their edges following. The card in hand snaps into line with those near it. */
    final class Carry implements Drag {
        private static final double SNAP = 6;

        private final Desk desk;
        private final Scene before;
        private final Set<String> ids;
        private final Box held;
        private final Point start;
        private final List<Box> guides = new ArrayList<>();
        private Point by = new Point(0, 0);
        private Scene moved;

        Carry(Desk desk, Scene before, Card card, Point start) {
            this.desk = desk;
            this.before = before;
            this.start = start;
            ids = Set.copyOf(desk.picked().cards());
            held = before.box(card);
            moved = before;
        }

        @Override
        public void move(Point to) {
            Point centre = held.centre().plus(to.x() - start.x(), to.y() - start.y());
            Box visible = desk.stage.view().toDiagram(desk.stage.pixels());
            List<Point> others = before.diagram().cards().stream()
                    .filter(card -> !ids.contains(card.id()) && before.box(card).overlaps(visible))
                    .map(card -> before.box(card).centre())
                    .toList();
            Optional<Point> above = inLine(others, centre, Point::x);
            Optional<Point> beside = inLine(others, centre, Point::y);
            Point snapped =
                    new Point(above.orElse(centre).x(), beside.orElse(centre).y());
            guides.clear();
            Stream.concat(above.stream(), beside.stream()).forEach(other -> guides.add(Box.between(other, snapped)));
            Point next = new Point(
                    Math.rint(snapped.x() - held.centre().x()),
                    Math.rint(snapped.y() - held.centre().y()));
            if (!next.equals(by)) {
                by = next;
                moved = before.dragged(ids, by);
                desk.stage.show(moved);
            }
        }

        private Optional<Point> inLine(List<Point> others, Point centre, ToDoubleFunction<Point> axis) {
            return others.stream()
                    .filter(other -> Math.abs(axis.applyAsDouble(other) - axis.applyAsDouble(centre))
                                    * desk.stage.view().zoom()
                            < SNAP)
                    .min(Comparator.comparingDouble(centre::distance));
        }

        @Override
        public void drop(Point at) {
            if (moved != before) {
                desk.moves.keep(moved);
            }
        }

        @Override
        public void cancel() {
            desk.stage.show(before);
        }

        @Override
        public void paint(Surface pixels) {
            for (Box guide : guides) {
                Box line = desk.stage.view().toPixels(guide);
                pixels.stroke(
                        Outlines.sketch(line.corner(), 0, 0, line.width(), line.height()),
                        new Surface.Pen(desk.stage.palette().tint(Ink.SELECTED, 0.7), 1, List.of(3.0, 4.0)));
            }
        }
    }

    /** Draws a new arrow, or the loose end of an old one, to wherever the pointer is. */
    final class Wire implements Drag {
        private final Stage stage;
        private final Highlights highlights;
        private final Point start;
        private final BiConsumer<Optional<Card>, Point> dropped;
        private Point end;

        Wire(Stage stage, Highlights highlights, Point start, BiConsumer<Optional<Card>, Point> dropped) {
            this.stage = stage;
            this.highlights = highlights;
            this.start = start;
            this.dropped = dropped;
            end = start;
        }

        @Override
        public void move(Point to) {
            end = to;
            highlights.aimAt(target());
        }

        @Override
        public void drop(Point at) {
            cancel();
            dropped.accept(target(), at);
        }

        @Override
        public void cancel() {
            highlights.aimAt(Optional.empty());
        }

        private Optional<Card> target() {
            return stage.scene()
                    .flatMap(scene -> scene.cardAt(end, Hit.REACH / stage.view().zoom()));
        }

        @Override
        public void paint(Surface pixels) {
            Point from = stage.view().toPixels(start);
            Point to = stage.view().toPixels(end);
            Rgb colour = stage.palette().of(Ink.SELECTED);
            pixels.fill(Outlines.disc(from, 4), 4, colour);
            pixels.stroke(Outlines.line(List.of(from, to.towards(from, 10))), Surface.Pen.solid(colour, 2));
            pixels.fill(Outlines.arrowhead(from, to, 12), colour);
        }
    }
}
