package org.panelwright.ui.designer;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.diagram.scene.Surface;
import org.panelwright.files.Diagnostic;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.designer.edit.Gestures;
import org.panelwright.ui.designer.view.Buttons;
import org.panelwright.ui.designer.view.Stage;

/** Gives the mouse its meaning on the canvas. */
final class Pointer implements Stage.Layer {
    private static final double DRAG_THRESHOLD = 4;
    private static final double WHEEL_PIXELS = 20;
    private static final double BADGE_REACH = 28;
    private static final int LINES_PER_NOTCH = 3;
    private static final int EDGE_SCROLL_MILLIS = 30;
    private static final double FASTEST_EDGE_SCROLL = 30;

    private final Desk desk;
    private final Stage stage;
    private final Canvas canvas;
    private final Highlights highlights;
    private final Function<Point, Optional<Buttons.Button>> buttons;
    private final Commands commands;
    private final Menus menus;
    private final Runnable edgeScroll = this::scrollAtEdge;
    private Optional<Press> press = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Point pixel = new Point(0, 0);
    private boolean moveDue;

    private record Press(Point pixel, Point point, Hit hit, int button, boolean adding) {}

    /** @param buttons is told where the pointer is, and gives the button there */
    Pointer(Desk desk, Highlights highlights, Function<Point, Optional<Buttons.Button>> buttons, Menus menus) {
        this.desk = desk;
        this.highlights = highlights;
        this.buttons = buttons;
        commands = menus.commands();
        this.menus = menus;
        stage = desk.stage;
        canvas = stage.canvas();
        canvas.setDragDetect(false);
        listen(SWT.MouseDown, this::down);
        listen(SWT.MouseMove, event -> moved());
        listen(SWT.MouseUp, event -> up());
        listen(SWT.MouseDoubleClick, this::doubleClick);
        listen(SWT.MouseVerticalWheel, this::wheel);
        listen(SWT.MouseHorizontalWheel, this::wheel);
        canvas.addListener(SWT.MouseExit, event -> {
            highlights.hover(new Hit.Nothing());
            buttons.apply(new Point(-1, -1));
        });
        canvas.addListener(SWT.MenuDetect, this::menu);
    }

    /** Gives up the drag that is under way, and says whether there was one. */
    boolean cancel() {
        boolean dragging = drag.isPresent();
        drag.ifPresent(Drag::cancel);
        drag = Optional.empty();
        press = Optional.empty();
        canvas.redraw();
        return dragging;
    }

    /** A new scene has come, to which the cards in hand and under the pointer no longer belong. */
    void sceneChanged() {
        if (drag.filter(Drag.Carry.class::isInstance).isPresent()) {
            drag = Optional.empty();
        }
        highlights.hover(new Hit.Nothing());
    }

    @Override
    public void paint(Surface diagram, Surface pixels) {
        drag.ifPresent(each -> each.paint(pixels));
    }

    private void listen(int type, Consumer<Event> handler) {
        canvas.addListener(type, event -> {
            pixel = new Point(event.x, event.y);
            handler.accept(event);
        });
    }

    private Point point() {
        return stage.view().toDiagram(pixel);
    }

    private Hit hit() {
        return stage.scene()
                .map(scene -> Hit.at(scene, point(), stage.view().zoom(), desk.picked()))
                .orElseGet(Hit.Nothing::new);
    }

    private void down(Event event) {
        canvas.forceFocus();
        cancel();
        Optional<Buttons.Button> button = buttons.apply(pixel);
        if (event.button == 1 && button.isPresent()) {
            button.get().action().run();
        } else if (event.button <= 2 && event.count == 1) {
            Press pressed =
                    new Press(pixel, point(), hit(), event.button, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
            press = Optional.of(pressed);
            if (event.button == 1 && !pressed.adding()) {
                pickUnlessPicked(pressed.hit());
            }
        }
    }

    /** A card among several selected ones leaves them all selected, so that they can be dragged together. */
    private void pickUnlessPicked(Hit hit) {
        if (hit instanceof Hit.OnCard on
                && !(desk.picked().cards().size() > 1
                        && desk.picked().cards().contains(on.card().id()))) {
            desk.pick(Picked.card(on.card().id(), on.row()));
        } else if (hit instanceof Hit.OnEdge on) {
            desk.pick(Picked.edge(on.edge().key()));
        } else if (hit instanceof Hit.OnEnd on) {
            desk.pick(Picked.edge(on.edge().key()));
        }
    }

    private void moved() {
        if (drag.isEmpty()
                && press.filter(each -> each.pixel().distance(pixel) >= DRAG_THRESHOLD)
                        .isPresent()) {
            stage.hold();
            highlights.hover(new Hit.Nothing());
            drag = Optional.of(begin(press.get()));
            press = Optional.empty();
            canvas.getDisplay().timerExec(EDGE_SCROLL_MILLIS, edgeScroll);
        }
        if (drag.isEmpty()) {
            hover();
        } else if (!moveDue) {
            // Routing can take longer than the mouse takes to report again, so only the newest position is followed.
            moveDue = true;
            canvas.getDisplay().asyncExec(() -> {
                moveDue = false;
                if (!canvas.isDisposed()) {
                    drag.ifPresent(each -> each.move(point()));
                }
            });
        }
    }

    private Drag begin(Press pressed) {
        if (pressed.button() == 1 && stage.scene().isPresent()) {
            Scene scene = stage.scene().get();
            if (pressed.hit() instanceof Hit.OnHandle on) {
                Gestures.Source source = new Gestures.Source(on.card().id(), on.row());
                return new Drag.Wire(
                        stage, highlights, on.centre(), (target, at) -> menus.offerArrows(source, target, at));
            }
            if (pressed.hit() instanceof Hit.OnEnd on && scene.route(on.edge()) != null) {
                return new Drag.Wire(
                        stage,
                        highlights,
                        scene.route(on.edge()).label().centre(),
                        (target, at) -> target.filter(
                                        card -> !card.id().equals(on.edge().to()))
                                .ifPresent(
                                        card -> desk.gestures.retarget(on.edge().key(), card.id())));
            }
            if (pressed.adding()) {
                return new Drag.Lasso(desk, pressed.point());
            }
            if (pressed.hit() instanceof Hit.OnCard on && scene.box(on.card()) != null) {
                return new Drag.Carry(desk, scene, on.card(), pressed.point());
            }
        }
        setCursor(SWT.CURSOR_SIZEALL);
        return new Drag.Pan(stage, pressed.point());
    }

    /** Dragging past the side of the canvas scrolls it. */
    private void scrollAtEdge() {
        if (canvas.isDisposed() || drag.isEmpty() || drag.get() instanceof Drag.Pan) {
            return;
        }
        Box inner = stage.pixels().grown(-DRAG_THRESHOLD);
        if (!inner.contains(pixel)) {
            stage.setView(stage.view()
                    .scrolled(
                            beyond(pixel.x(), inner.x(), inner.right()), beyond(pixel.y(), inner.y(), inner.bottom())));
            drag.get().move(point());
        }
        canvas.getDisplay().timerExec(EDGE_SCROLL_MILLIS, edgeScroll);
    }

    private static double beyond(double position, double low, double high) {
        return Math.max(
                -FASTEST_EDGE_SCROLL,
                Math.min(FASTEST_EDGE_SCROLL, position - Math.max(low, Math.min(high, position))));
    }

    private void up() {
        Optional<Drag> ended = drag;
        Optional<Press> click = press.filter(each -> each.button() == 1);
        drag = Optional.empty();
        press = Optional.empty();
        ended.ifPresent(each -> {
            each.move(point());
            each.drop(point());
        });
        click.ifPresent(this::click);
        canvas.redraw();
        hover();
    }

    private void click(Press pressed) {
        if (pressed.hit() instanceof Hit.OnCard on
                && (pressed.adding() || desk.picked().cards().size() > 1)) {
            desk.pick(
                    pressed.adding()
                            ? desk.picked().toggled(on.card().id())
                            : Picked.card(on.card().id(), on.row()));
        } else if (pressed.hit() instanceof Hit.OnHandle on) {
            desk.pick(Picked.card(on.card().id(), on.row()));
            commands.connect();
        } else if (pressed.hit() instanceof Hit.Nothing && !pressed.adding()) {
            desk.pick(Picked.NOTHING);
        }
    }

    private void doubleClick(Event event) {
        if (event.button != 1 || buttons.apply(pixel).isPresent()) {
            return;
        }
        Hit hit = hit();
        if (hit instanceof Hit.Nothing) {
            commands.addState(point());
        } else if (hit instanceof Hit.OnCard on
                && stage.scene()
                        .orElseThrow()
                        .figure(on.card())
                        .face(stage.scene().get().box(on.card()))
                        .contains(point())) {
            commands.inPlace().editFace();
        } else {
            commands.open();
        }
    }

    private void hover() {
        Optional<Buttons.Button> button = buttons.apply(pixel);
        Hit hit = button.isPresent() ? new Hit.Nothing() : hit();
        highlights.hover(hit);
        boolean grabs = hit instanceof Hit.OnHandle || hit instanceof Hit.OnEnd;
        setCursor(grabs ? SWT.CURSOR_CROSS : button.isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW);
        String tip = button.map(Buttons.Button::tip).orElseGet(() -> tip(hit)).replace("&", "&&");
        if (!tip.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }

    /** A card tells its problems only at its badge, since a tooltip anywhere else would cover what is being worked on. */
    private String tip(Hit hit) {
        List<Diagnostic> problems = hit instanceof Hit.OnCard on && isAtBadge(on.card())
                ? on.card().problems()
                : hit instanceof Hit.OnEdge line ? line.edge().problems() : List.of();
        return problems.stream()
                .limit(4)
                .map(problem -> Designs.sentence(problem.message()))
                .collect(Collectors.joining("\n"));
    }

    private boolean isAtBadge(Card card) {
        Box box = stage.scene().orElseThrow().box(card);
        return stage.view().toPixels(new Point(box.right(), box.y())).distance(pixel) < BADGE_REACH;
    }

    private void setCursor(int kind) {
        canvas.setCursor(canvas.getDisplay().getSystemCursor(kind));
    }

    private void wheel(Event event) {
        double distance = -event.count * WHEEL_PIXELS;
        if ((event.stateMask & SWT.MOD1) != 0) {
            stage.zoom((double) event.count / LINES_PER_NOTCH, pixel);
        } else if (event.type == SWT.MouseHorizontalWheel || (event.stateMask & SWT.SHIFT) != 0) {
            stage.setView(stage.view().scrolled(distance, 0));
        } else {
            stage.setView(stage.view().scrolled(0, distance));
        }
        event.doit = false;
    }

    private void menu(Event event) {
        event.doit = false;
        cancel();
        if (event.detail == SWT.MENU_KEYBOARD) {
            menus.showForSelection(desk.bounds(desk.picked()).map(Box::centre).orElseGet(desk::freeSpot));
            return;
        }
        pixel = new Point(canvas.toControl(event.x, event.y).x, canvas.toControl(event.x, event.y).y);
        Hit hit = hit() instanceof Hit.OnHandle on ? new Hit.OnCard(on.card(), on.row()) : hit();
        if (hit instanceof Hit.Nothing) {
            desk.pick(Picked.NOTHING);
        }
        pickUnlessPicked(hit);
        menus.showForSelection(point());
    }
}
