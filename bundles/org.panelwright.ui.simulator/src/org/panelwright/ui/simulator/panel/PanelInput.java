package org.panelwright.ui.simulator.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.panelwright.machine.PanelModule;
import org.panelwright.ui.simulator.run.Key;

/** Turns the mouse and the keyboard into presses and releases of the panel's buttons. */
final class PanelInput {
    private static final String SHORTCUTS = "1234567890QWERTYUIOPASDFGHJKLZXCVBNM";
    /** Stands for the mouse among the key codes, none of which is negative. */
    private static final int MOUSE = -1;

    private final PanelCanvas panel;
    private final BiConsumer<String, Boolean> touch;
    /** The module that each key code holds down. */
    private final Map<Integer, String> held = new HashMap<>();

    private int cursor;

    PanelInput(PanelCanvas panel, BiConsumer<String, Boolean> touch) {
        this.panel = panel;
        this.touch = touch;
        Canvas canvas = panel.control();
        canvas.addListener(SWT.MouseDown, this::mouseDown);
        canvas.addListener(SWT.MouseUp, event -> release(MOUSE));
        canvas.addListener(SWT.MouseMove, this::hover);
        canvas.addListener(SWT.MouseExit, event -> canvas.setToolTipText(null));
        canvas.addListener(SWT.KeyDown, this::keyDown);
        canvas.addListener(SWT.KeyUp, event -> release(event.keyCode));
        canvas.addListener(SWT.FocusOut, event -> {
            releaseAll();
            panel.showCursor(OptionalInt.empty());
        });
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** The keyboard key that presses a module. Displays are not counted. */
    static Optional<Character> shortcut(List<Key> keys, int index) {
        long rank = keys.stream()
                .limit(index)
                .filter(key -> key.module().hasButton())
                .count();
        return keys.get(index).module().hasButton() && rank < SHORTCUTS.length()
                ? Optional.of(SHORTCUTS.charAt((int) rank))
                : Optional.empty();
    }

    void releaseAll() {
        List.copyOf(held.keySet()).forEach(this::release);
    }

    private void mouseDown(Event event) {
        panel.control().setFocus();
        panel.control().setToolTipText(null);
        if (event.button == 1) {
            panel.layout().at(event.x, event.y).ifPresent(index -> press(MOUSE, index));
        }
    }

    private void hover(Event event) {
        OptionalInt index = panel.layout().at(event.x, event.y);
        Optional<Key> key = index.stream().mapToObj(panel.keys()::get).findFirst();
        boolean button = key.filter(each -> each.module().hasButton()).isPresent();
        panel.control().setCursor(button ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null);
        // With room for two lines, the caption says it all.
        String tip = key.filter(each -> panel.layout().scale() < 3)
                .map(each -> each.module().name()
                        + each.state().map(state -> ": " + state.name()).orElse(""))
                .map(text -> text.replace("&", "&&"))
                .orElse(null);
        if (!Objects.equals(tip, panel.control().getToolTipText())) {
            panel.control().setToolTipText(tip);
        }
    }

    private void keyDown(Event event) {
        List<Key> keys = panel.keys();
        if (keys.isEmpty() || (event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND)) != 0) {
            return;
        }
        cursor = Math.min(cursor, keys.size() - 1);
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> move(-1, 0);
            case SWT.ARROW_RIGHT -> move(1, 0);
            case SWT.ARROW_UP -> move(0, -1);
            case SWT.ARROW_DOWN -> move(0, 1);
            case SWT.SPACE, SWT.CR, SWT.KEYPAD_CR -> press(event.keyCode, cursor);
            default ->
                IntStream.range(0, keys.size())
                        .filter(index ->
                                shortcut(keys, index).equals(Optional.of(Character.toUpperCase(event.character))))
                        .findFirst()
                        .ifPresent(index -> press(event.keyCode, index));
        }
    }

    private void move(int right, int down) {
        cursor = panel.layout().neighbour(cursor, right, down);
        panel.showCursor(OptionalInt.of(cursor));
    }

    /** A key that repeats while it is held presses once. */
    private void press(int code, int index) {
        PanelModule module = panel.keys().get(index).module();
        if (module.hasButton() && held.putIfAbsent(code, module.name()) == null) {
            touch.accept(module.name(), true);
        }
    }

    private void release(int code) {
        String module = held.remove(code);
        if (module != null && !held.containsValue(module)) {
            touch.accept(module, false);
        }
    }
}
