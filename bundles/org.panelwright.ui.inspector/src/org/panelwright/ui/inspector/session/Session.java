package org.panelwright.ui.inspector.session;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.Previews;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.Trial;
import org.panelwright.dsl.Places;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;
import org.panelwright.model.Named;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Selection;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Field;
import org.panelwright.ui.inspector.form.Form;

/**
 * Keeps a form and a design in step. What the user does is queued, and each step runs against a form filled from the
 * present text, so quick typing and clicking never edit by stale offsets.
 */
public final class Session implements OpenDesign.Listener {
    /** What a session shows. */
    public interface Content {
        /** @param moved the selection has moved; otherwise the text has changed under it */
        void follow(Optional<EObject> selected, boolean moved);

        void fill();
    }

    private record Step(String key, String value) {}

    private record Handler(Gesture gesture, boolean checked) {}

    private final OpenDesign design;
    private final Display display;
    private final Form form;
    private final Content content;
    private final Trial trial = new Trial();
    private final Previews previews = new Previews();
    private final Deque<Step> steps = new ArrayDeque<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final Map<String, Handler> handlers = new HashMap<>();
    private Optional<Snapshot> seen = Optional.empty();
    private Optional<Draft> sound = Optional.empty();
    private Optional<String> obstacle = Optional.empty();
    private Optional<Runnable> afterEdit = Optional.empty();
    private Optional<Runnable> afterFill = Optional.empty();
    private String ownText = "";
    private boolean foreign;
    private boolean changed;
    private boolean moved = true;
    private boolean busy;
    private boolean closed;

    public Session(Composite parent, OpenDesign design, Function<Session, Content> maker) {
        this.design = design;
        display = parent.getDisplay();
        form = new Form(parent, this::submit);
        content = maker.apply(this);
        design.addListener(this);
        form.addListener(SWT.Dispose, event -> design.removeListener(this));
        Theme.follow(form, theme -> display.asyncExec(this::advance));
    }

    public Form form() {
        return form;
    }

    public OpenDesign design() {
        return design;
    }

    /** The newest text that can be edited. */
    public Draft draft() {
        return sound.orElseThrow();
    }

    /** For gestures that take effort, which should not be refused only at their end. */
    public void requireEditable() throws Refusal {
        if (obstacle.isPresent()) {
            throw new Refusal(obstacle.get());
        }
    }

    public Previews previews() {
        return previews;
    }

    /** What the compiler says about the draft; nothing while the text has moved on. */
    public List<Diagnostic> diagnostics() {
        return obstacle.isPresent()
                ? List.of()
                : seen.orElseThrow().compilation().diagnostics();
    }

    /** The edits are tried first, and a wrong value is explained instead of written. */
    public void on(String key, Gesture gesture) {
        handlers.put(key, new Handler(gesture, true));
    }

    /** For changes of structure, whose consequences the user may mean to mend next. */
    public void force(String key, Gesture gesture) {
        handlers.put(key, new Handler(gesture, false));
    }

    /** For what changes only the view. */
    public void view(String key, Consumer<String> action) {
        force(key, value -> {
            action.accept(value);
            return List.of();
        });
    }

    /** From within a gesture: runs once its edits have been made and compiled, and not if they are refused. */
    public void then(Runnable action) {
        afterEdit = Optional.of(action);
    }

    /** Puts the caret in a field as soon as the form has been filled again. */
    public void focus(String key) {
        afterFill = Optional.of(
                () -> form.find(key).filter(Field.class::isInstance).ifPresent(field -> ((Field) field).begin()));
    }

    /** Scrolls to a control as soon as the form has been filled again. */
    public void scrollTo(String key) {
        afterFill = Optional.of(() -> form.find(key).ifPresent(control -> {
            if (form.getParent() instanceof ScrolledComposite scroller) {
                scroller.showControl(control);
            }
        }));
    }

    /** Tells the other panes, without coming back here. */
    public void announce(EObject object) {
        if (obstacle.isEmpty() && draft().owns(object)) {
            Place place =
                    object instanceof Named named && named.getName() != null ? Places.ofName(named) : Places.of(object);
            design.select(place.offset(), 0, this);
        }
    }

    /** Selects a declaration everywhere, or with none the panel. */
    public void open(Optional<? extends EObject> declaration) {
        if (declaration.isPresent() && !draft().owns(declaration.get())) {
            design.reveal(Places.of(declaration.get()));
            return;
        }
        declaration.ifPresentOrElse(this::announce, () -> design.select(0, 0, this));
        moved = true;
    }

    public void submit(String key, String value) {
        steps.add(new Step(key, value));
        // Not from within the control's own event, which filling the form may dispose of.
        display.asyncExec(this::advance);
    }

    /** Runs once all that has been typed or clicked so far is in the design. */
    public void afterTyping(Runnable action) {
        form.flush();
        waiting.add(action);
        advance();
    }

    @Override
    public void compiled(Snapshot snapshot) {
        advance();
    }

    @Override
    public void selectionChanged(Selection selection) {
        if (selection.source() != this) {
            form.flush();
            moved = true;
            advance();
        }
    }

    @Override
    public void closed() {
        closed = true;
    }

    private void advance() {
        Optional<Snapshot> current = closed || busy || form.isDisposed()
                ? Optional.empty()
                : design.latest().filter(design::isCurrent);
        if (current.isEmpty()) {
            return;
        }
        busy = true;
        try {
            adopt(current.get());
            if (steps.isEmpty() && (moved || changed) && obstacle.isEmpty()) {
                content.follow(draft().at(design.selection().offset()), moved);
                moved = false;
                changed = false;
            }
            fill();
        } finally {
            busy = false;
        }
        if (!steps.isEmpty()) {
            take(steps.remove(), current.get());
        } else if (!waiting.isEmpty()) {
            waiting.remove().run();
            display.asyncExec(this::advance);
        }
    }

    private void adopt(Snapshot snapshot) {
        if (seen.orElse(null) != snapshot) {
            boolean sameText =
                    seen.filter(old -> old.text().equals(snapshot.text())).isPresent();
            if (sameText) {
                previews.forget();
            }
            foreign = !sameText && !snapshot.text().equals(ownText);
            changed |= foreign;
            ownText = "";
            seen = Optional.of(snapshot);
            Draft draft = new Draft(snapshot.text(), snapshot.parsed());
            obstacle = draft.obstacle();
            sound = obstacle.isEmpty() ? Optional.of(draft) : sound;
        }
        Optional<Runnable> due = afterEdit;
        afterEdit = Optional.empty();
        due.ifPresent(Runnable::run);
    }

    private void fill() {
        handlers.clear();
        form.fill(foreign, () -> {
            obstacle.ifPresent(reason -> form.note(Designs.sentence(reason), Role.WARNING));
            sound.ifPresent(draft -> content.fill());
        });
        foreign = false;
        afterFill.ifPresent(Runnable::run);
        afterFill = Optional.empty();
    }

    private void take(Step step, Snapshot snapshot) {
        Handler handler = handlers.getOrDefault(step.key(), new Handler(value -> List.of(), false));
        List<Replacement> edits = List.of();
        Optional<String> refusal = Optional.empty();
        // A gesture may open a dialog, which keeps events coming.
        busy = true;
        try {
            edits = handler.gesture().edits(step.value());
            refusal = edits.isEmpty() ? Optional.empty() : obstacle;
        } catch (Refusal e) {
            refusal = Optional.of(e.getMessage());
        } finally {
            busy = false;
        }
        if (refusal.isEmpty() && !edits.isEmpty() && handler.checked()) {
            check(step, snapshot, edits);
        } else {
            finish(step, snapshot, edits, refusal);
        }
    }

    private void check(Step step, Snapshot snapshot, List<Replacement> edits) {
        busy = true;
        Path file = design.file();
        Job.createSystem("Checking a value", monitor -> {
                    Optional<String> verdict = verdict(file, snapshot, edits);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> finish(step, snapshot, edits, verdict));
                    }
                })
                .schedule();
    }

    private Optional<String> verdict(Path file, Snapshot snapshot, List<Replacement> edits) {
        try {
            trial.check(file, snapshot.text(), snapshot.compilation().diagnostics(), edits);
            return Optional.empty();
        } catch (Refusal e) {
            return Optional.of(e.getMessage());
        } catch (RuntimeException e) {
            ILog.of(Session.class).error("A value could not be checked", e);
            return Optional.of("this value could not be checked; change it in the text");
        }
    }

    /** Where an offset ends up, so that the selection stays on the same thing. */
    private static int follow(int offset, List<Replacement> edits) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.offset() < offset)
                        .mapToInt(edit ->
                                edit.end() <= offset ? edit.text().length() - edit.length() : edit.offset() - offset)
                        .sum();
    }

    private void finish(Step step, Snapshot snapshot, List<Replacement> edits, Optional<String> refusal) {
        busy = false;
        if (closed) {
            return;
        }
        boolean writes = refusal.isEmpty() && !edits.isEmpty();
        if (writes && !design.isCurrent(snapshot)) {
            afterEdit = Optional.empty();
            steps.addFirst(step);
        } else if (writes) {
            ownText = Replacement.apply(snapshot.text(), edits);
            int caret = follow(design.selection().offset(), edits);
            design.apply(edits);
            design.select(caret, 0, this);
        } else if (refusal.isPresent()) {
            afterEdit = Optional.empty();
        }
        if (!form.isDisposed()) {
            form.explain(step.key(), refusal);
            advance();
        }
    }
}
