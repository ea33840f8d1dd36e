package org.panelwright.ui.designer;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Scene;

/** Gives the keyboard its meaning on the canvas. docs/designer.md lists the keys. */
final class Keys {
    private static final double NUDGE = 12;
    private static final double SCROLL = 60;

    /** How much worse it is for a card to lie to the side of an arrow key's direction than further along it. */
    private static final double SIDEWAYS = 2.5;

    private static final Map<Integer, Point> ARROWS = Map.of(
            SWT.ARROW_LEFT,
            new Point(-1, 0),
            SWT.ARROW_RIGHT,
            new Point(1, 0),
            SWT.ARROW_UP,
            new Point(0, -1),
            SWT.ARROW_DOWN,
            new Point(0, 1));

    private final Desk desk;
    private final Commands commands;
    private final Pointer pointer;
    private final Runnable search;

    Keys(Desk desk, Commands commands, Pointer pointer, Runnable search) {
        this.desk = desk;
        this.commands = commands;
        this.pointer = pointer;
        this.search = search;
    }

    void install() {
        desk.stage.canvas().addListener(SWT.KeyDown, this::pressed);
        desk.stage
                .canvas()
                .addListener(
                        SWT.Traverse,
                        event -> event.doit =
                                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void pressed(Event event) {
        boolean control = (event.stateMask & SWT.MOD1) != 0;
        Point arrow = ARROWS.get(event.keyCode);
        if (arrow != null) {
            arrow(arrow, control, (event.stateMask & SWT.SHIFT) != 0);
        } else if (control) {
            withControl(event.keyCode);
        } else if (event.keyCode == SWT.F2) {
            commands.inPlace().rename();
        } else if ((event.stateMask & SWT.ALT) == 0 && !commands.inPlace().typeAhead(event.character)) {
            plain(Character.toLowerCase(event.character));
        }
    }

    private void withControl(int key) {
        switch (key) {
            case 'd' -> commands.duplicate();
            case 'f' -> search.run();
            case '=', '+', '-', '0' -> plain((char) key);
            default -> {}
        }
    }

    private void plain(char key) {
        switch (key) {
            case SWT.DEL, SWT.BS -> commands.delete();
            case SWT.CR -> commands.open();
            case SWT.ESC -> escape();
            case 'n' -> commands.addState(desk.freeSpot());
            case 'm' -> commands.addMenu(desk.freeSpot());
            case 'c' -> commands.connect();
            case 't' -> commands.inPlace().editFace();
            case 'l' -> commands.arrange();
            case 'e' -> nextArrow();
            case 'g' -> desk.pickedEdge().ifPresent(commands::goToTarget);
            case '/' -> search.run();
            case '+', '=' -> desk.stage.zoom(1);
            case '-' -> desk.stage.zoom(-1);
            case '0' -> desk.stage.fit();
            case '1' -> desk.stage.lifeSize();
            default -> {}
        }
    }

    private void escape() {
        if (!pointer.cancel()) {
            desk.pick(Picked.NOTHING);
        }
    }

    private void arrow(Point way, boolean scrolls, boolean nudges) {
        if (scrolls) {
            desk.stage.setView(desk.stage.view().scrolled(way.x() * SCROLL, way.y() * SCROLL));
        } else if (nudges) {
            commands.nudge(new Point(way.x() * NUDGE, way.y() * NUDGE));
        } else {
            desk.stage
                    .scene()
                    .flatMap(scene -> nextRow(way).or(() -> neighbour(scene, way)))
                    .ifPresent(desk::pickAndReveal);
        }
    }

    /** Down and Up walk through a menu's items before they leave its card. */
    private Optional<Picked> nextRow(Point way) {
        int row = desk.picked().row().orElse(-1) + (int) way.y();
        return desk.picked()
                .onlyCard()
                .flatMap(desk::card)
                .filter(card -> way.y() != 0 && row >= -1 && row < card.rows().size())
                .map(card -> Picked.card(card.id(), row < 0 ? OptionalInt.empty() : OptionalInt.of(row)));
    }

    private Optional<Picked> neighbour(Scene scene, Point way) {
        Optional<Point> from = desk.bounds(desk.picked()).map(Box::centre);
        Point middle = desk.stage.view().toDiagram(desk.stage.pixels().centre());
        ToDoubleFunction<Card> effort = card -> {
            Point centre = scene.box(card).centre();
            if (from.isEmpty()) {
                return centre.distance(middle);
            }
            Point offset = centre.plus(-from.get().x(), -from.get().y());
            double along = offset.x() * way.x() + offset.y() * way.y();
            return along < NUDGE
                    ? Double.MAX_VALUE
                    : along + SIDEWAYS * Math.abs(offset.x() * way.y() - offset.y() * way.x());
        };
        return scene.diagram().cards().stream()
                .filter(card -> effort.applyAsDouble(card) < Double.MAX_VALUE)
                .min(Comparator.comparingDouble(effort))
                .map(card -> Picked.cards(List.of(card.id())));
    }

    /** Steps through the arrows that leave a card, and then back to the card. */
    private void nextArrow() {
        Optional<Edge> present = desk.pickedEdge();
        present.map(Edge::from).or(desk.picked()::onlyCard).ifPresent(id -> {
            List<Edge> leaving = desk.stage.scene().orElseThrow().diagram().edges().stream()
                    .filter(edge -> edge.from().equals(id))
                    .toList();
            int next = present.map(leaving::indexOf).orElse(-1) + 1;
            desk.pickAndReveal(
                    next < leaving.size() ? Picked.edge(leaving.get(next).key()) : Picked.cards(List.of(id)));
        });
    }
}
