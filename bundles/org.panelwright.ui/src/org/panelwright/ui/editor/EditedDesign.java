package org.panelwright.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;
import org.panelwright.ui.api.Activity;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Selection;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.text.Edits;

/** The design in one editor: its compiles, its selection and whoever listens to them. */
final class EditedDesign implements OpenDesign, IDocumentListener {
    private static final int TYPING_PAUSE_MILLIS = 100;

    private final Runnable afterPause = this::tellTheRest;
    private final PanelEditor editor;
    private final Display display = Display.getCurrent();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Snapshot>> waiting = new ArrayList<>();
    private final BackgroundCompiler compiler;
    private volatile Optional<Snapshot> latest = Optional.empty();
    private Optional<Snapshot> lastGood = Optional.empty();
    private Optional<Activity> activity = Optional.empty();
    private Selection selection = new Selection(0, 0, this);
    private Optional<Snapshot> untold = Optional.empty();
    private boolean typed;
    private boolean compileDue;
    private boolean closed;

    EditedDesign(PanelEditor editor) {
        this.editor = editor;
        compiler = new BackgroundCompiler(snapshot -> later(() -> compiled(snapshot)), () -> later(editor::followDisk));
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent edit) {}

    /** Compiles once the present event is over, so that an edit of many parts costs one compile. */
    @Override
    public void documentChanged(DocumentEvent edit) {
        typed = true;
        display.timerExec(-1, afterPause);
        if (!compileDue) {
            compileDue = true;
            later(this::compileNow);
        }
    }

    void compileNow() {
        compileDue = false;
        compiler.compile(file(), document().get());
    }

    /** Runs on the UI thread, unless the design has been closed by then. Any thread may call. */
    void later(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!closed) {
                    action.run();
                }
            });
        }
    }

    private void compiled(Snapshot snapshot) {
        latest = Optional.of(snapshot);
        if (snapshot.compilation().machine().isPresent()) {
            lastGood = latest;
        }
        tell(Listener::isPreview, listener -> listener.compiled(snapshot));
        untold = latest;
        if (typed && waiting.isEmpty()) {
            display.timerExec(TYPING_PAUSE_MILLIS, afterPause);
        } else {
            tellTheRest();
        }
        while (!waiting.isEmpty() && !closed && isCurrent(snapshot)) {
            Consumer<Snapshot> action = waiting.remove(0);
            SafeRunner.run(() -> action.accept(snapshot));
        }
    }

    private void tellTheRest() {
        Optional<Snapshot> news = untold;
        untold = Optional.empty();
        news.ifPresent(snapshot -> tell(listener -> !listener.isPreview(), listener -> listener.compiled(snapshot)));
    }

    void close() {
        tell(Listener::closed);
        closed = true;
        Optional.ofNullable(document()).ifPresent(text -> text.removeDocumentListener(this));
        listeners.clear();
        compiler.close();
    }

    private void tell(Consumer<Listener> message) {
        tell(listener -> true, message);
    }

    private void tell(Predicate<Listener> whom, Consumer<Listener> message) {
        listeners.stream().filter(whom).forEach(listener -> SafeRunner.run(() -> message.accept(listener)));
    }

    @Override
    public Path file() {
        return DesignInput.fileOf(editor.getEditorInput());
    }

    @Override
    public IDocument document() {
        return editor.document();
    }

    @Override
    public Optional<Snapshot> latest() {
        return latest;
    }

    @Override
    public Optional<Snapshot> lastGood() {
        return lastGood;
    }

    @Override
    public boolean isCurrent(Snapshot snapshot) {
        return snapshot.text().length() == document().getLength()
                && snapshot.text().equals(document().get());
    }

    @Override
    public void whenCurrent(Consumer<Snapshot> action) {
        tellTheRest();
        latest.filter(this::isCurrent).ifPresentOrElse(action, () -> waiting.add(action));
    }

    @Override
    public void apply(List<Replacement> edits) {
        IUndoManager history = editor.viewer().getUndoManager();
        history.beginCompoundChange();
        try {
            Edits.apply(document(), edits);
        } finally {
            history.endCompoundChange();
            typed = false;
        }
    }

    @Override
    public void undo() {
        editor.viewer().getUndoManager().undo();
    }

    @Override
    public void redo() {
        editor.viewer().getUndoManager().redo();
    }

    @Override
    public Selection selection() {
        return selection;
    }

    @Override
    public void select(int offset, int length, Object source) {
        int start = Math.max(0, Math.min(offset, document().getLength()));
        selection = new Selection(start, Math.min(length, document().getLength() - start), source);
        if (source != editor) {
            editor.showRange(selection.offset(), selection.length());
        }
        Selection made = selection;
        tell(listener -> listener.selectionChanged(made));
    }

    /** The caret has come to rest. It may only be where {@link #select} has put it. */
    void caretMoved(int offset, int length) {
        if (offset != selection.offset() || length != selection.length()) {
            select(offset, length, editor);
        }
    }

    @Override
    public void reveal(Place place) {
        IWorkbenchPage page = editor.getSite().getPage();
        if (!place.file().toAbsolutePath().normalize().equals(file())) {
            Designs.open(page, place.file()).ifPresent(other -> other.reveal(place));
            return;
        }
        page.activate(editor);
        editor.panes().focusText();
        select(Edits.offsetOf(document(), place), place.length(), this);
    }

    @Override
    public Optional<Activity> activity() {
        return activity;
    }

    @Override
    public void setActivity(Optional<Activity> now) {
        activity = now;
        tell(listener -> listener.activityChanged(now));
    }

    @Override
    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }
}
