package org.panelwright.ui.inspector.form;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.panelwright.ui.api.Theme.Role;

/**
 * A text box that follows a value of the design without disturbing whoever types in it. It hands over its text on Enter
 * and on losing the focus, or, when live, after each pause in typing. Escape brings the design's value back.
 */
public final class Field extends Composite {
    private static final int PAUSE_MILLIS = 160;
    private static final int RING = 3;

    /** GTK draws a focus ring inside a text box. The box is larger than this window on it, which hides the ring. */
    private final Composite window;

    private final Text text;
    private final int lines;
    private final Runnable afterPause = this::flush;
    private Consumer<String> action = value -> {};
    private Runnable reverted = () -> {};
    private Runnable entered = () -> {};
    private String value = "";
    private boolean stale;
    private String name = "";
    private boolean live;
    private boolean setting;
    private boolean unsent;
    private boolean wrong;

    public Field(Composite parent, int lines) {
        super(parent, SWT.NONE);
        this.lines = lines;
        Paint.themed(this, Role.BACKGROUND);
        window = Paint.themed(new Composite(this, SWT.NONE), Role.BACKGROUND);
        text = Paint.themed(new Text(window, lines > 1 ? SWT.MULTI : SWT.SINGLE), Role.BACKGROUND);
        addListener(SWT.Resize, event -> place());
        addListener(SWT.MouseDown, event -> text.setFocus());
        addListener(SWT.Paint, event -> {
            event.gc.setAntialias(SWT.ON);
            Paint.outline(
                    event.gc, getClientArea(), wrong ? Role.ERROR : text.isFocusControl() ? Role.ACCENT : Role.BORDER);
        });
        text.addListener(SWT.Modify, event -> {
            unsent = !setting;
            if (live && unsent) {
                getDisplay().timerExec(PAUSE_MILLIS, afterPause);
            }
        });
        text.addListener(SWT.DefaultSelection, event -> {
            flush();
            entered.run();
        });
        text.addListener(SWT.FocusIn, event -> redraw());
        text.addListener(SWT.FocusOut, event -> {
            redraw();
            flush();
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            } else if (event.detail == SWT.TRAVERSE_ESCAPE) {
                set(value);
                reverted.run();
            }
        });
        text.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }

    /** What the box is called, and what it shows while it is empty. */
    public Field describe(String tip, String whenEmpty) {
        name = tip;
        text.setToolTipText(tip);
        text.setMessage(whenEmpty);
        return this;
    }

    public Field live() {
        live = true;
        return this;
    }

    public void onEnter(Runnable next) {
        entered = next;
    }

    /** The next value overrules what is here, even if it equals the last. */
    void forget() {
        stale = true;
    }

    void onText(Consumer<String> next, Runnable onRevert) {
        action = next;
        reverted = onRevert;
    }

    /**
     * @param foreign the design has changed by other hands, or another thing is shown now
     * @return whether the box now shows the design's value because that has changed
     */
    boolean follow(String next, boolean foreign, boolean refused, boolean unanswered) {
        boolean overruled = stale || foreign && !next.equals(value);
        stale = false;
        value = next;
        if (overruled || !unsent && !unanswered && !refused && !text.isFocusControl()) {
            set(next);
        }
        wrong = refused && !overruled;
        redraw();
        return overruled;
    }

    private void set(String next) {
        unsent = false;
        if (!typed().equals(next)) {
            setting = true;
            text.setText(next);
            text.setSelection(text.isFocusControl() ? text.getCharCount() : 0);
            setting = false;
        }
    }

    /** Hands over what has been typed and not yet sent. */
    public void flush() {
        if (unsent && !isDisposed()) {
            unsent = false;
            action.accept(typed());
        }
    }

    /** Takes the focus with everything selected, ready to be typed over. */
    public void begin() {
        text.setFocus();
        text.selectAll();
    }

    private String typed() {
        return text.getText().replace("\r\n", "\n");
    }

    private void place() {
        Rectangle area = getClientArea();
        Rectangle inside = new Rectangle(2 * RING, RING + 1, area.width - 4 * RING, area.height - 2 * RING - 2);
        window.setBounds(inside);
        int outset = lines == 1 && SWT.getPlatform().equals("gtk") ? RING : 0;
        text.setBounds(-outset, -outset, inside.width + 2 * outset, inside.height + 2 * outset);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(
                widthHint == SWT.DEFAULT ? 64 : widthHint,
                Paint.rowHeight(this) + (lines - 1) * Paint.extent(this, "Ag").y);
    }
}
