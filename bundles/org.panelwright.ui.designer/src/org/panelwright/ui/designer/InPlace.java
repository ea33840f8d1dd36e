package org.panelwright.ui.designer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.panelwright.authoring.Art;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.FaceEdits;
import org.panelwright.authoring.FrameEdits;
import org.panelwright.authoring.MenuEdits;
import org.panelwright.authoring.NameEdits;
import org.panelwright.authoring.ReactionEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.StateEdits;
import org.panelwright.authoring.When;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.model.Edge;
import org.panelwright.diagram.model.Picked;
import org.panelwright.diagram.scene.CardFigure;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.files.Replacement;
import org.panelwright.model.Loop;
import org.panelwright.model.StateDeclaration;
import org.panelwright.ui.designer.edit.Gestures;
import org.panelwright.ui.designer.edit.Subjects;
import org.panelwright.ui.designer.view.Stage;
import org.panelwright.ui.designer.view.Viewport;

/** Edits a name, a text, a delay or a guard in a field that lies over it. Enter keeps it and Escape gives it up. */
final class InPlace {
    private static final double NARROWEST = 130;
    private static final String FITS_ANY_FACE = "[A-Za-z0-9]{1,6}";

    /** Turns what was typed into edits. */
    private interface Change {
        List<Replacement> to(Subjects subjects, String typed) throws Refusal;
    }

    private final Desk desk;
    private Optional<Text> field = Optional.empty();

    private final StringBuilder typedAhead = new StringBuilder();

    InPlace(Desk desk) {
        this.desk = desk;
    }

    /** Keeps a key that is typed for a field that is yet to open, and says whether it has. */
    boolean typeAhead(char key) {
        if (!desk.feed.isAwaited()) {
            typedAhead.setLength(0);
            return false;
        }
        boolean printable = !Character.isISOControl(key);
        if (printable) {
            typedAhead.append(key);
        }
        return printable;
    }

    /** Gives up what is being typed, because the text that it was meant for has changed. */
    void abandon() {
        Optional<Text> open = field;
        field = Optional.empty();
        open.ifPresent(text -> {
            if (text.isFocusControl()) {
                desk.stage.canvas().forceFocus();
            }
            text.dispose();
        });
    }

    /** Renames the selected card, or relabels the selected menu item. */
    void rename() {
        Picked picked = desk.picked();
        picked.onlyCard().ifPresent(id -> {
            if (picked.row().isPresent()) {
                int row = picked.row().getAsInt();
                open(
                        subjects -> joined(subjects.item(id, row).getLabel()),
                        "Label",
                        on(id, (figure, box) -> figure.row(box, row)),
                        (subjects, typed) ->
                                MenuEdits.setLabel(subjects.draft(), subjects.item(id, row), lines(typed)));
            } else {
                open(
                        subjects ->
                                Objects.requireNonNullElse(subjects.declared(id).getName(), ""),
                        "Name",
                        on(id, CardFigure::title),
                        (subjects, typed) -> NameEdits.rename(subjects.draft(), subjects.declared(id), typed));
            }
        });
    }

    /** Names a state that has just been made. A short name also replaces the number that it shows. */
    void nameNewState() {
        desk.picked()
                .onlyCard()
                .ifPresent(id -> open(subjects -> id, "Name", on(id, CardFigure::title), (subjects, typed) -> {
                    List<Replacement> edits =
                            new ArrayList<>(NameEdits.rename(subjects.draft(), subjects.declared(id), typed));
                    if (typed.matches(FITS_ANY_FACE) && subjects.declared(id) instanceof StateDeclaration state) {
                        edits.addAll(FaceEdits.show(subjects.draft(), state, Art.text(typed.toUpperCase(Locale.ROOT))));
                    }
                    return edits;
                }));
    }

    /** Edits the words on a face that shows only words. */
    void editFace() {
        // A card that has only just been renamed has its new name once the diagram has caught up.
        desk.gestures.ask(subjects -> desk.picked().onlyCard(), card -> card.ifPresent(this::editFace));
    }

    private void editFace(String id) {
        open(
                subjects -> joined(words(subjects, id).words()),
                "TWO | LINES",
                on(id, CardFigure::face),
                (subjects, typed) -> FaceEdits.show(
                        subjects.draft(),
                        (StateDeclaration) subjects.body(id),
                        words(subjects, id).withWords(lines(typed))));
    }

    void editDelay() {
        desk.pickedEdge()
                .map(Edge::key)
                .ifPresent(key -> open(
                        subjects -> When.of(subjects.clause(key)).delay(),
                        "250ms, 5s, 2min",
                        on(key),
                        (subjects, typed) -> ReactionEdits.setTrigger(
                                subjects.draft(),
                                subjects.clause(key),
                                new When(subjects.clause(key).getCause(), typed))));
    }

    void editGuard() {
        desk.pickedEdge()
                .map(Edge::key)
                .ifPresent(key -> open(
                        subjects -> Draft.written(subjects.clause(key).getGuard()),
                        "Only if…",
                        on(key),
                        (subjects, typed) -> ReactionEdits.setGuard(subjects.draft(), subjects.clause(key), typed)));
    }

    private static Art words(Subjects subjects, String id) throws Refusal {
        if (subjects.body(id) instanceof StateDeclaration state
                && state.getInstance() == null
                && StateEdits.member(state, Loop.class).isEmpty()) {
            Art art =
                    FrameEdits.pictures(state).stream().findFirst().map(Art::of).orElseGet(() -> Art.text(""));
            if (art.kind() == Art.Kind.TEXT) {
                return art;
            }
        }
        throw new Refusal("this face is more than a text", "change it in the inspector");
    }

    private static String joined(List<String> lines) {
        return String.join(" | ", lines);
    }

    private static List<String> lines(String typed) {
        return List.of(typed.split(" *\\| *", -1));
    }

    private Function<Scene, Box> on(String id, BiFunction<CardFigure, Box, Box> part) {
        return scene -> scene.diagram()
                .card(id)
                .map(card -> part.apply(scene.figure(card), scene.box(card)))
                .orElseThrow();
    }

    private Function<Scene, Box> on(Edge.Key key) {
        return scene -> scene.arrangement().routes().get(key).label();
    }

    private void open(Gestures.Gesture<String> present, String hint, Function<Scene, Box> where, Change change) {
        desk.gestures.ask(present, before -> {
            abandon();
            Stage stage = desk.stage;
            Box over = where.apply(stage.scene().orElseThrow());
            stage.hold();
            stage.approach(over);
            Text text = new Text(stage.canvas(), SWT.SINGLE | SWT.BORDER);
            field = Optional.of(text);
            text.setMessage(hint);
            text.setText(before);
            text.selectAll();
            Consumer<Viewport> follow = view -> place(text, view.toPixels(over));
            follow.accept(stage.view());
            Listener painted = event -> follow.accept(stage.view());
            stage.canvas().addListener(SWT.Paint, painted);
            text.addListener(SWT.Dispose, event -> stage.canvas().removeListener(SWT.Paint, painted));
            listen(text, typed -> {
                if (!typed.equals(before)) {
                    desk.gestures.edit(subjects -> change.to(subjects, typed));
                }
            });
            text.setFocus();
            if (!typedAhead.isEmpty()) {
                text.insert(typedAhead.toString());
                typedAhead.setLength(0);
            }
        });
    }

    private static void place(Text text, Box over) {
        Box box = new Box(0, 0, Math.max(NARROWEST, over.width()), text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .around(over.centre());
        text.setBounds((int) box.x(), (int) box.y(), (int) box.width(), (int) box.height());
    }

    private void listen(Text text, Consumer<String> accepted) {
        Consumer<Boolean> finish = keep -> {
            if (field.equals(Optional.of(text))) {
                field = Optional.empty();
                String typed = text.getText().strip();
                // GTK is still inside the field's own event.
                text.getDisplay().asyncExec(text::dispose);
                if (keep) {
                    accepted.accept(typed);
                }
            }
        };
        text.addListener(SWT.FocusOut, event -> finish.accept(true));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                finish.accept(event.detail == SWT.TRAVERSE_RETURN);
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                desk.stage.canvas().forceFocus();
            }
        });
    }
}
