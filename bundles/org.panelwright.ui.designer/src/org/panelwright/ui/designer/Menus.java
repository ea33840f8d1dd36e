package org.panelwright.ui.designer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.authoring.Action;
import org.panelwright.authoring.ReactionEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.StateEdits;
import org.panelwright.authoring.SwitchEdits;
import org.panelwright.authoring.When;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.Cause;
import org.panelwright.model.Loop;
import org.panelwright.model.MoveAction;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.ui.designer.edit.Gestures;
import org.panelwright.ui.designer.edit.Subjects;

/** The context menus, and the menu that asks what a new arrow means. */
final class Menus {
    /** With more choices than this, each trigger's switches go in a submenu. */
    private static final int LONGEST_FLAT_MENU = 12;

    private static final int MOST_TARGETS = 30;

    private final Desk desk;
    private final Gestures gestures;
    private final Commands commands;

    Menus(Desk desk, InPlace inPlace) {
        this.desk = desk;
        gestures = desk.gestures;
        commands = new Commands(desk, inPlace, this::offerTargets);
    }

    Commands commands() {
        return commands;
    }

    void showForSelection(Point at) {
        Picked picked = desk.picked();
        Optional<Edge> edge = desk.pickedEdge();
        if (picked.isEmpty() || desk.feed.obstacle().isPresent()) {
            Popup.show(desk.stage, at, menu -> background(menu, at));
        } else if (edge.isPresent()) {
            gestures.ask(
                    subjects -> subjects,
                    subjects -> Popup.show(desk.stage, at, menu -> edge(menu, edge.get(), subjects)));
        } else {
            Popup.show(desk.stage, at, menu -> cards(menu, picked));
        }
    }

    void showExport() {
        Control canvas = desk.stage.canvas();
        org.eclipse.swt.graphics.Point pixel =
                canvas.toControl(canvas.getDisplay().getCursorLocation());
        later(() -> Popup.show(desk.stage, desk.stage.view().toDiagram(new Point(pixel.x, pixel.y)), this::exports));
    }

    /** Asks what should fire an arrow that has just been drawn. Without a target, it leads to a new state. */
    void offerArrows(Gestures.Source source, Optional<Card> target, Point at) {
        gestures.ask(
                subjects -> source.row().isPresent() ? List.of(When.PRESS) : Triggers.of(subjects, source.card()),
                triggers -> Popup.show(desk.stage, at, menu -> arrows(menu, source, triggers, target, at)));
    }

    private void arrows(Popup menu, Gestures.Source source, List<When> triggers, Optional<Card> target, Point at) {
        boolean fromMenu = desk.card(source.card()).orElseThrow().kind() == Card.Kind.MENU;
        boolean toMenu = target.filter(card -> card.kind() == Card.Kind.MENU).isPresent();
        List<Optional<String>> subjects = toMenu ? List.of(Optional.empty()) : subjects();
        boolean flat = subjects.size() * triggers.size() <= LONGEST_FLAT_MENU;
        String goal = target.map(card -> Popup.plain(card.id())).orElse("a new state");
        for (When when : triggers) {
            String cause = fromMenu && !when.isTimer()
                    ? source.row().isPresent() ? "On select" : "New item"
                    : Triggers.label(when);
            if (flat) {
                menu.separator();
            }
            Popup parent = flat ? menu : menu.submenu(cause);
            // Only a delay that was made up just now needs asking for.
            boolean asksDelay = when.hasDelay()
                    && desk.stage.scene().orElseThrow().diagram().edges().stream()
                            .noneMatch(edge -> edge.from().equals(source.card())
                                    && when.write().endsWith(edge.cause()));
            for (Optional<String> subject : subjects) {
                String who = subject.orElse(fromMenu || toMenu ? "the menu's keys" : "this switch");
                parent.item(
                        (flat ? cause + ":  " : "") + who + " → " + goal,
                        () -> target.ifPresentOrElse(
                                card -> gestures.connect(
                                        source,
                                        when,
                                        subject,
                                        card.id(),
                                        asksDelay ? commands.inPlace()::editDelay : () -> {}),
                                () -> gestures.connectNew(
                                        source, when, subject, at, commands.inPlace()::nameNewState)));
            }
        }
    }

    /** Connecting without a drag: the nearest cards to choose from. */
    private void offerTargets() {
        Picked picked = desk.picked();
        picked.onlyCard().flatMap(desk::card).ifPresent(card -> {
            Gestures.Source source = new Gestures.Source(card.id(), picked.row());
            Scene scene = desk.stage.scene().orElseThrow();
            Box box = scene.box(card);
            Point at = new Point(box.right(), box.centre().y());
            Popup.show(desk.stage, at, menu -> {
                menu.item(
                        "Arrow to a &New State",
                        () -> later(() -> offerArrows(
                                source,
                                Optional.empty(),
                                scene.arrangement().roomNear(at.plus(1.5 * box.width(), 0)))));
                menu.separator();
                nearest(box)
                        .forEach(target -> menu.item(
                                Popup.plain(target.id()),
                                () -> later(() -> offerArrows(source, Optional.of(target), at))));
            });
        });
    }

    private List<Card> nearest(Box box) {
        Scene scene = desk.stage.scene().orElseThrow();
        return scene.diagram().cards().stream()
                .filter(card -> card.kind() != Card.Kind.INSTANCE && card.kind() != Card.Kind.TEMPLATE)
                .sorted(Comparator.comparingDouble(
                        card -> scene.box(card).centre().distance(box.centre())))
                .limit(MOST_TARGETS)
                .sorted(Comparator.comparing(Card::id))
                .toList();
    }

    /** A menu cannot open while another is still closing. */
    private void later(Runnable action) {
        desk.stage.canvas().getDisplay().asyncExec(action);
    }

    private List<Optional<String>> subjects() {
        List<Optional<String>> subjects = new ArrayList<>(List.of(Optional.empty()));
        if (desk.switches().size() > 1) {
            desk.switches().forEach(name -> subjects.add(Optional.of(name)));
        }
        return subjects;
    }

    private void background(Popup menu, Point at) {
        if (desk.feed.obstacle().isEmpty()) {
            menu.item("New &State\tN", () -> commands.addState(at));
            menu.item("New States from &Images…", () -> commands.addImages(at));
            menu.item("New &Menu\tM", () -> commands.addMenu(at));
            menu.separator();
            menu.item("&Paste" + Popup.key("V"), () -> commands.paste(at));
            menu.item("Select A&ll" + Popup.key("A"), commands::selectAll);
        }
        menu.separator();
        menu.item("&Arrange Automatically\tL", commands::arrange);
        menu.item("&Fit to Window\t0", desk.stage::fit);
        menu.item("Actual Si&ze\t1", desk.stage::lifeSize);
        menu.separator();
        exports(menu);
    }

    private void exports(Popup menu) {
        menu.item("Export as S&VG…", () -> commands.export(".svg"));
        menu.item("Export as P&NG…", () -> commands.export(".png"));
    }

    private void cards(Popup menu, Picked picked) {
        picked.onlyCard().flatMap(desk::card).ifPresent(card -> {
            menu.item("&Rename\tF2", commands.inPlace()::rename);
            if (card.kind() != Card.Kind.BLOCK) {
                menu.item("C&onnect To…\tC", () -> later(commands::connect));
            }
            if (card.kind() == Card.Kind.MENU) {
                menu.item("Add &Item", () -> gestures.addItem(card.id(), picked.row(), commands.inPlace()::rename));
            } else if (card.kind() != Card.Kind.BLOCK) {
                menu.item("&Edit Text\tT", commands.inPlace()::editFace);
                menu.item("Add &Frames from Images…", () -> commands.addFrames(card.id()));
            }
            if (picked.row().isEmpty() && !desk.switches().isEmpty()) {
                starts(menu, card);
            }
        });
        menu.separator();
        if (!picked.cards().isEmpty() && picked.row().isEmpty()) {
            menu.item("Cu&t" + Popup.key("X"), commands::cut);
            menu.item("&Copy" + Popup.key("C"), commands::copy);
            menu.item("D&uplicate" + Popup.key("D"), commands::duplicate);
        }
        ending(menu);
    }

    private void starts(Popup parent, Card card) {
        boolean few = desk.switches().size() <= 2;
        parent.separator();
        Popup menu = few ? parent : parent.submenu("&Start Here");
        for (String name : desk.switches()) {
            menu.choice(
                    few ? "Start " + name + " Here" : name,
                    card.starts().contains(name),
                    () -> gestures.edit(subjects -> {
                        Optional<SwitchDeclaration> module = subjects.draft().find(SwitchDeclaration.class, name);
                        return module.isEmpty()
                                ? List.of()
                                : SwitchEdits.setStart(subjects.draft(), module.get(), card.id());
                    }));
        }
    }

    private void edge(Popup menu, Edge edge, Subjects now) {
        EObject arrow;
        try {
            arrow = now.arrow(edge.key());
        } catch (Refusal imported) {
            menu.item("Show in Te&xt", desk::showInText);
            return;
        }
        ReactionClause clause = EcoreUtil2.getContainerOfType(arrow, ReactionClause.class);
        if (clause != null) {
            triggers(menu, edge.key(), clause);
        }
        if (arrow instanceof MoveAction move && Action.of(move) instanceof Action.Go go) {
            Popup moves = menu.submenu("&Moves");
            for (Optional<String> subject : subjects()) {
                moves.choice(
                        subject.orElse("This switch"),
                        subject.equals(go.subject()),
                        () -> gestures.edit(subjects -> ReactionEdits.replaceAction(
                                subjects.draft(),
                                (MoveAction) subjects.arrow(edge.key()),
                                new Action.Go(subject, go.destination()))));
            }
        }
        Popup targets = menu.submenu("&Leads To");
        nearest(desk.bounds(Picked.edge(edge.key())).orElseThrow())
                .forEach(card -> targets.choice(
                        Popup.plain(card.id()),
                        card.id().equals(edge.to()),
                        () -> gestures.retarget(edge.key(), card.id())));
        if (desk.card(edge.to()).isPresent()) {
            menu.item("G&o to " + Popup.plain(edge.to()), () -> commands.goToTarget(edge));
        }
        menu.separator();
        ending(menu);
    }

    private void triggers(Popup menu, Edge.Key key, ReactionClause clause) {
        When present = When.of(clause);
        if (clause.eContainer() instanceof StateDeclaration state) {
            Popup triggers = menu.submenu("&Trigger");
            List<When> choices = new ArrayList<>(
                    List.of(When.PRESS, new When(Cause.AFTER, present.hasDelay() ? present.delay() : "1s")));
            StateEdits.member(state, Loop.class).ifPresent(loop -> choices.add(When.END));
            if (desk.feed
                    .shown()
                    .flatMap(shown -> shown.snapshot().parsed().board())
                    .filter(Board::isKit)
                    .isEmpty()) {
                choices.addAll(List.of(
                        When.RELEASE, new When(Cause.HOLD, choices.get(1).delay())));
            }
            choices.forEach(when -> triggers.choice(
                    Triggers.label(when),
                    when.cause() == present.cause(),
                    () -> gestures.edit(
                            subjects -> ReactionEdits.setTrigger(subjects.draft(), subjects.clause(key), when))));
        }
        if (present.hasDelay()) {
            menu.item("Edit D&elay", commands.inPlace()::editDelay);
        }
        menu.item("Edit &Guard", commands.inPlace()::editGuard);
    }

    private void ending(Popup menu) {
        menu.item("&Delete\tDelete", commands::delete);
        menu.separator();
        menu.item("Show in Te&xt", desk::showInText);
    }
}
