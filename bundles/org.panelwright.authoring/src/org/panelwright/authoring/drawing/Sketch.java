package org.panelwright.authoring.drawing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** A picture being drawn: the tool in hand, the stroke under way, and the history. A stroke is one undo step. */
public final class Sketch {
    /** What dragging does. */
    public enum Tool {
        PENCIL,
        ERASER,
        LINE,
        RECTANGLE,
        BLOCK,
        FILL,
        TEXT,
        ICON,
        SHIFT
    }

    private final Deque<Bitmap> undone = new ArrayDeque<>();
    private final Deque<Bitmap> done = new ArrayDeque<>();
    private Bitmap settled;
    private Bitmap shown;
    private Tool tool = Tool.PENCIL;
    private Bitmap stamp = Bitmap.blank(new Size(0, 0));
    private Optional<Dot> origin = Optional.empty();
    private Dot last = new Dot(0, 0);
    private boolean ink;

    public Sketch(Bitmap start) {
        settled = start;
        shown = start;
    }

    /** The picture with the stroke under way, or the stamp that hovers over it. */
    public Bitmap shown() {
        return shown;
    }

    /** The picture after the last finished stroke. */
    public Bitmap settled() {
        return settled;
    }

    public Tool tool() {
        return tool;
    }

    public void take(Tool next) {
        tool = next;
        cancel();
    }

    /** What the text and icon tools print. */
    public void setStamp(Bitmap next) {
        stamp = next;
    }

    /** @param erase draws without ink, whatever the tool */
    public void press(Dot dot, boolean erase) {
        cancel();
        origin = Optional.of(dot);
        last = dot;
        ink = !erase && tool != Tool.ERASER;
        move(dot);
    }

    public void move(Dot dot) {
        if (origin.isEmpty()) {
            shown = tool == Tool.TEXT || tool == Tool.ICON ? Strokes.stamp(settled, stamp, dot, true) : settled;
            return;
        }
        Dot from = origin.get();
        shown = switch (tool) {
            case PENCIL, ERASER -> Strokes.line(shown, last, dot, ink);
            case LINE -> Strokes.line(settled, from, dot, ink);
            case RECTANGLE, BLOCK -> Strokes.rectangle(settled, from, dot, tool == Tool.BLOCK, ink);
            case FILL -> Strokes.fill(settled, from, ink);
            case TEXT, ICON -> Strokes.stamp(settled, stamp, dot, ink);
            case SHIFT -> Strokes.shift(settled, dot.x() - from.x(), dot.y() - from.y());
        };
        last = dot;
    }

    public void release() {
        if (isDrawing()) {
            change(old -> shown);
        }
    }

    public boolean isDrawing() {
        return origin.isPresent();
    }

    /** Drops the stroke under way, and the hovering stamp. */
    public void cancel() {
        origin = Optional.empty();
        shown = settled;
    }

    /** Changes the whole picture as one step. */
    public void change(UnaryOperator<Bitmap> change) {
        Bitmap next = change.apply(settled);
        if (!next.equals(settled)) {
            done.push(settled);
            undone.clear();
            settled = next;
        }
        cancel();
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        step(done, undone);
    }

    public void redo() {
        step(undone, done);
    }

    private void step(Deque<Bitmap> from, Deque<Bitmap> to) {
        if (!from.isEmpty()) {
            to.push(settled);
            settled = from.pop();
        }
        cancel();
    }
}
