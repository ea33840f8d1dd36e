package org.panelwright.ui.inspector.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.Theme.Role;

/**
 * Controls that are described afresh after every change. Each has a key, and one whose key stays is kept, with its focus
 * and caret. What the user does is reported as that key and a value.
 */
public final class Form extends Composite {
    private static final int LARGEST_FONT = 9;

    private final Rows rows = new Rows();
    private final Map<String, Control> controls = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final List<String> inRow = new ArrayList<>();
    private final Map<String, String> refusals = new HashMap<>();
    private final Set<String> unanswered = new HashSet<>();
    private final BiConsumer<String, String> listener;
    private final int captionWidth;
    private Runnable filled = () -> {};
    private int labels;
    private boolean foreign;

    /** @param listener takes a key and a value; the key is empty when the form only needs filling again */
    public Form(Composite parent, BiConsumer<String, String> listener) {
        super(parent, SWT.NONE);
        this.listener = listener;
        Paint.themed(this, Role.BACKGROUND);
        setFont(smallFont(this));
        captionWidth = Paint.extent(this, "Contrast").x + 4;
        setLayout(rows);
        // Only a composite that listens for keys can hold the focus itself.
        addListener(SWT.KeyDown, event -> {});
    }

    /** The font of forms, which lives as long as {@code owner}. */
    public static Font smallFont(Control owner) {
        Font dialog = JFaceResources.getDialogFont();
        int height = dialog.getFontData()[0].getHeight();
        Font font = FontDescriptor.createFrom(dialog)
                .setHeight(Math.max(Math.min(height, LARGEST_FONT), height - 2))
                .createFont(owner.getDisplay());
        owner.addListener(SWT.Dispose, event -> event.display.asyncExec(font::dispose));
        return font;
    }

    /** @param changedElsewhere a value that differs now overrules what is being typed */
    public void fill(boolean changedElsewhere, Runnable description) {
        foreign = changedElsewhere;
        labels = 0;
        used.clear();
        rows.clear();
        description.run();
        endRow();
        List<String> gone =
                controls.keySet().stream().filter(key -> !used.contains(key)).toList();
        if (gone.stream().map(controls::get).anyMatch(Form::holdsFocus)) {
            // Left to itself the focus would land in the first field, where stray typing renames something.
            forceFocus();
        }
        gone.forEach(key -> controls.remove(key).dispose());
        refusals.keySet().retainAll(used);
        setTabList(rows.inOrder());
        layout(true);
        filled.run();
    }

    /** Tells the form's parent when the height that it needs may have changed. */
    public void onFilled(Runnable action) {
        filled = action;
    }

    /** Explains under the present row the refusals of a key that has no control of its own. */
    public void anchor(String key) {
        used.add(key);
        inRow.add(key);
    }

    /** Drops refused text, before another thing is shown. */
    public void reset() {
        refusals.clear();
        controls.values().stream().filter(Field.class::isInstance).forEach(field -> ((Field) field).forget());
    }

    public void flush() {
        List.copyOf(controls.values()).stream()
                .filter(Field.class::isInstance)
                .forEach(field -> ((Field) field).flush());
    }

    /** Explains under a control why its value was not taken, or with no message ends that. */
    public void explain(String key, Optional<String> message) {
        unanswered.remove(key);
        refusals.keySet().removeIf(each -> each.equals(key) || !(controls.get(each) instanceof Field));
        message.ifPresent(text -> refusals.put(key, text));
    }

    public Optional<Control> find(String key) {
        return Optional.ofNullable(controls.get(key));
    }

    public void report(String key, String value) {
        listener.accept(key, value);
    }

    public Form row() {
        endRow();
        rows.begin();
        return this;
    }

    /** A row that begins with a caption. */
    public Form row(String caption) {
        row().label(caption, Role.MUTED, Math.max(captionWidth, Paint.extent(this, caption).x + 4));
        return this;
    }

    public void rule() {
        row();
        control(
                "rule" + labels++,
                Composite.class,
                () -> Paint.themed(
                        new Composite(this, SWT.NO_FOCUS) {
                            @Override
                            public Point computeSize(int widthHint, int heightHint, boolean changed) {
                                return new Point(widthHint, 1);
                            }
                        },
                        Role.BORDER));
    }

    public void word(String text) {
        label(text, Role.MUTED, Rows.NATURAL);
    }

    /** Text that fills what is left of the row, and wraps. */
    public void text(String text, Role role) {
        label(text, role, Rows.FILL);
    }

    public void note(String text, Role role) {
        row().text(text, role);
    }

    /** Gives the control that was added last this width. */
    public void width(int points) {
        rows.resize(points);
    }

    public Field field(String key, String value, int lines) {
        boolean fresh = !controls.containsKey(key);
        Field field = control(key, Field.class, () -> new Field(this, lines));
        field.onText(
                text -> {
                    unanswered.add(key);
                    report(key, text);
                },
                () -> {
                    refusals.remove(key);
                    report("", "");
                });
        if (field.follow(value, foreign || fresh, refusals.containsKey(key), unanswered.contains(key))) {
            refusals.remove(key);
        }
        return field;
    }

    public Strip strip(String key, Strip.Style style, List<Cell> cells) {
        Strip strip = control(key, Strip.class, () -> new Strip(this, style));
        strip.show(cells, id -> report(key, id));
        rows.resize(style == Strip.Style.FLAT || style == Strip.Style.BUTTONS ? Rows.NATURAL : Rows.FILL);
        return strip;
    }

    /** Lets the control that was added last take what is left of the row. */
    public void stretch() {
        rows.resize(Rows.FILL);
    }

    /** Leaves the control that was added last as wide as it wants. */
    public void shrink() {
        rows.resize(Rows.NATURAL);
    }

    /** A drop-down list. It shows the selected option, or else {@code otherwise}. */
    public Cell choice(String key, String otherwise, List<Cell> options) {
        Strip strip = strip(key, Strip.Style.DROPDOWN, List.of());
        String shown = options.stream()
                .filter(each -> each.selected)
                .map(each -> each.label)
                .findFirst()
                .orElse(otherwise);
        Cell face = Cell.of("", shown);
        strip.show(
                List.of(face), id -> Popups.menu(strip, Popups.below(strip), options, chosen -> report(key, chosen)));
        return face;
    }

    /** Any control, which fills the row unless it is given a width. */
    public <T extends Control> T control(String key, Class<T> type, Supplier<T> maker) {
        if (controls.containsKey(key) && !type.isInstance(controls.get(key))) {
            controls.remove(key).dispose();
        }
        if (!controls.containsKey(key)) {
            controls.put(key, maker.get());
        }
        T control = type.cast(controls.get(key));
        used.add(key);
        inRow.add(key);
        rows.add(control, Rows.FILL);
        return control;
    }

    private static boolean holdsFocus(Control control) {
        return control.isFocusControl()
                || control instanceof Composite parent
                        && Stream.of(parent.getChildren()).anyMatch(Form::holdsFocus);
    }

    private void label(String text, Role role, int width) {
        Label label = control(
                "label" + labels++, Label.class, () -> Paint.themed(new Label(this, SWT.WRAP), Role.BACKGROUND));
        label.setText(Paint.literal(text));
        label.setForeground(Paint.colour(role));
        rows.resize(width);
    }

    private void endRow() {
        List<String> messages =
                inRow.stream().filter(refusals::containsKey).map(refusals::get).toList();
        for (String message : messages) {
            rows.begin();
            text(Designs.sentence(message), Role.ERROR);
        }
        inRow.clear();
    }
}
