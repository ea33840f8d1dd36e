package org.panelwright.cli.editing;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.editing.Canvas.Plain;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.pixels.Size;

/** The panel on the whole screen, running in real time under single keys. */
final class ScreenSession {
    private static final Duration FRAME = Duration.ofMillis(40);
    private static final Duration FILE_POLL = Duration.ofMillis(250);
    /** A stall longer than this, such as a laptop's sleep, is not caught up on. */
    private static final Duration LONGEST_STRIDE = Duration.ofSeconds(1);

    private static final List<Integer> SPEED_PERCENTS = List.of(10, 25, 50, 100, 200, 500, 1000, 6000);
    private static final String PRESS_KEYS = "1234567890";
    private static final int TRACE_KEPT = 200;
    private static final int LEAST_TRACE_ROWS = 3;

    private final FollowedDesign design;
    private final Console console;
    private final Deque<String> lines = new ArrayDeque<>();
    private final Trace trace;
    private final Set<ModuleId> held = new HashSet<>();
    private Interpreter panel;
    private boolean paused;
    private boolean stale;
    private int speed = SPEED_PERCENTS.indexOf(100);
    private int selected;

    ScreenSession(FollowedDesign design, Console console) {
        this.design = design;
        this.console = console;
        trace = new Trace(design.file(), line -> {
            lines.addLast(line);
            if (lines.size() > TRACE_KEPT) {
                lines.removeFirst();
            }
        });
        reset();
    }

    ExitCode run(RawTerminal terminal) throws IOException {
        long ticked = System.nanoTime();
        long polled = ticked;
        while (!console.cancelled()) {
            terminal.draw(paint(terminal.size()));
            Optional<Character> key = terminal.key(FRAME);
            long now = System.nanoTime();
            pass(Duration.ofNanos(Math.min(now - ticked, LONGEST_STRIDE.toNanos())));
            ticked = now;
            if (now - polled > FILE_POLL.toNanos()) {
                polled = now;
                follow();
            }
            if (key.equals(Optional.of(RawTerminal.INTERRUPT))) {
                break;
            }
            if (key.filter(each -> each == 'q' || each == RawTerminal.END_OF_INPUT)
                    .isPresent()) {
                return ExitCode.DONE;
            }
            key.ifPresent(this::obey);
        }
        return ExitCode.INTERRUPTED;
    }

    void pass(Duration realTime) {
        if (!paused) {
            panel.advance(realTime.multipliedBy(SPEED_PERCENTS.get(speed)).dividedBy(100));
        }
    }

    void follow() {
        if (design.hasChanged()) {
            Optional<Machine> edited = design.reload();
            stale = edited.isEmpty();
            edited.ifPresent(machine -> {
                trace.note(panel.now(), "reloaded");
                held.clear();
                panel.reload(machine);
                selected = Math.max(0, Math.min(selected, buttons().size() - 1));
            });
        }
    }

    void obey(char key) {
        List<ModuleId> buttons = buttons();
        switch (key) {
            case ' ' -> paused = !paused;
            case 'n' -> {
                paused = true;
                panel.nextTimer()
                        .ifPresentOrElse(panel::advanceTo, () -> trace.note(panel.now(), "no timer is running"));
            }
            case '+', '=' -> speed = Math.min(speed + 1, SPEED_PERCENTS.size() - 1);
            case '-' -> speed = Math.max(speed - 1, 0);
            case 'r' -> reset();
            case '\t', RawTerminal.FORWARD -> selected = Math.floorMod(selected + 1, Math.max(1, buttons.size()));
            case RawTerminal.BACK -> selected = Math.floorMod(selected - 1, Math.max(1, buttons.size()));
            case '\r', '\n' -> click(selected);
            case 'h' -> buttons.stream().skip(selected).findFirst().ifPresent(this::holdOrRelease);
            default -> click(PRESS_KEYS.indexOf(key));
        }
    }

    private void click(int index) {
        if (index >= 0 && index < buttons().size()) {
            selected = index;
            held.remove(buttons().get(index));
            panel.click(buttons().get(index));
        }
    }

    /** A terminal tells of no key coming up, so one stroke puts the button down and the next lets it go. */
    private void holdOrRelease(ModuleId button) {
        if (held.remove(button)) {
            panel.release(button);
        } else {
            held.add(button);
            panel.press(button);
        }
    }

    private void reset() {
        lines.clear();
        held.clear();
        panel = new Interpreter(design.machine(), trace);
    }

    private List<ModuleId> buttons() {
        return panel.machine().modules().stream()
                .filter(PanelModule::hasButton)
                .map(PanelModule::id)
                .toList();
    }

    Canvas paint(Size size) {
        Canvas canvas = new Canvas(size);
        List<String> notices = notices(size.width() - 2);
        Machine machine = panel.machine();
        List<String> values = machine.variables().isEmpty()
                ? List.of()
                : wrap(machine.behaviour().describe(panel.situation().values()), size.width() - 2);
        // The picture's size does not depend on the notices, so that it stays put while errors come and go.
        PanelPicture picture =
                new PanelPicture(panel, size.width() - 1, size.height() - 2 - values.size() - LEAST_TRACE_ROWS);
        List<ModuleId> buttons = buttons();
        for (PanelModule module : machine.modules()) {
            int index = buttons.indexOf(module.id());
            String key = index >= 0 && index < PRESS_KEYS.length() ? PRESS_KEYS.substring(index, index + 1) : "";
            picture.draw(
                    canvas,
                    1,
                    module,
                    key,
                    held.contains(module.id()) ? Plain.REVERSE : index == selected ? Plain.ACCENT : Plain.FAINT);
        }
        int row = 1 + picture.height();
        for (String line : values) {
            canvas.write(1, row++, line, Plain.BOLD);
        }
        for (String line : notices) {
            canvas.write(
                    1,
                    row++,
                    line,
                    design.diagnostics().stream().anyMatch(Diagnostic::isError) ? Plain.ALERT : Plain.CAUTION);
        }
        for (String line : lines.stream()
                .skip(Math.max(0, lines.size() - Math.max(0, size.height() - 1 - row)))
                .toList()) {
            canvas.write(0, row++, line, Plain.NORMAL);
        }
        paintBars(canvas, buttons.size());
        return canvas;
    }

    private void paintBars(Canvas canvas, int buttons) {
        int column = canvas.write(1, 0, panel.machine().name(), Plain.BOLD);
        column = canvas.write(
                column,
                0,
                " on " + panel.machine().board().word() + "   " + Trace.time(panel.now()) + "   ",
                Plain.NORMAL);
        column = canvas.write(column, 0, paused ? "paused" : "running", paused ? Plain.CAUTION : Plain.NORMAL);
        column = canvas.write(
                column,
                0,
                " ×"
                        + BigDecimal.valueOf(SPEED_PERCENTS.get(speed), 2)
                                .stripTrailingZeros()
                                .toPlainString(),
                Plain.NORMAL);
        canvas.write(column + 3, 0, stale ? "showing the last good design" : "", Plain.ALERT);
        int bottom = canvas.size().height() - 1;
        canvas.write(0, bottom, " ".repeat(canvas.size().width()), Plain.NORMAL);
        column = 1;
        String press =
                buttons > PRESS_KEYS.length() ? "←→⏎" : buttons > 1 ? "1-" + PRESS_KEYS.charAt(buttons - 1) : "1";
        for (String hint : List.of(
                press + " press",
                "h hold",
                "space " + (paused ? "run" : "pause"),
                "n next timer",
                "+- speed",
                "r reset",
                "q quit")) {
            column = canvas.write(column, bottom, hint.substring(0, hint.indexOf(' ')), Plain.ACCENT);
            column = canvas.write(column, bottom, hint.substring(hint.indexOf(' ')) + "  ", Plain.FAINT);
        }
    }

    /** The gravest diagnostic, and how many more there are. */
    private List<String> notices(int width) {
        int more = design.diagnostics().size() - 1;
        return design.diagnostics().stream()
                .min(Comparator.comparing(Diagnostic::severity))
                .map(first -> wrap(
                        first.describe(design.file().getParent()) + (more > 0 ? " (and " + more + " more)" : ""),
                        width))
                .orElse(List.of());
    }

    private static List<String> wrap(String text, int width) {
        int most = Math.max(1, width);
        return Pattern.compile("(.{1," + most + "})(?: |$)|.{" + most + "}")
                .matcher(text)
                .results()
                .limit(LEAST_TRACE_ROWS)
                .map(line -> line.group().strip())
                .toList();
    }
}
