package org.panelwright.cli.editing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.files.Spelling;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Face;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.run.Shown;

/** Takes commands a line at a time. Time passes only when a command says so. */
final class LineSession {
    static final String COMMANDS =
            "press SWITCH [times N], hold SWITCH TIME, wait TIME, step, status, show [SWITCH], reset, quit";

    private static final int LONGEST_LINE = 1000;

    private final FollowedDesign design;
    private final Console console;
    private final Trace trace;
    private Interpreter panel;

    LineSession(FollowedDesign design, Console console) {
        this.design = design;
        this.console = console;
        trace = new Trace(design.file(), console::print);
        panel = new Interpreter(design.machine(), trace);
    }

    ExitCode run() throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
        int number = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            number++;
            List<String> words = List.of(
                    line.replace("\uFEFF", "").replaceFirst("//.*", "").strip().split("\\s+"));
            if (words.get(0).equals("quit")) {
                break;
            }
            follow();
            try {
                if (line.length() > LONGEST_LINE) {
                    throw new IllegalArgumentException(
                            "the line is longer than " + LONGEST_LINE + " characters; write one command on each");
                }
                obey(words.get(0), words.subList(1, words.size()));
            } catch (IllegalArgumentException mistake) {
                console.tell("standard input:" + number + ":1: error: " + mistake.getMessage());
                return ExitCode.BAD_INPUT;
            }
        }
        return ExitCode.DONE;
    }

    private void follow() {
        if (design.hasChanged()) {
            Optional<Machine> edited = design.reload();
            console.report(design.diagnostics());
            trace.note(
                    panel.now(), edited.isPresent() ? "reloaded" : "the design has errors; keeping the last good one");
            edited.ifPresent(panel::reload);
        }
    }

    private void obey(String command, List<String> words) {
        switch (command) {
            case "" -> {}
            case "press" -> press(words);
            case "hold" -> {
                require(words.size() >= 2, "hold left 2s");
                ModuleId button = button(words.get(0));
                Duration held = Durations.parse(String.join(" ", words.subList(1, words.size())));
                panel.press(button);
                panel.advance(held);
                panel.release(button);
            }
            case "wait" -> {
                require(!words.isEmpty(), "wait 2s");
                panel.advance(Durations.parse(String.join(" ", words)));
            }
            case "step" -> {
                require(words.isEmpty(), "step");
                panel.nextTimer()
                        .ifPresentOrElse(panel::advanceTo, () -> trace.note(panel.now(), "no timer is running"));
            }
            case "reset" -> {
                require(words.isEmpty(), "reset");
                panel = new Interpreter(design.machine(), trace);
            }
            case "status", "show" -> show(words, command.equals("show"));
            default ->
                throw new IllegalArgumentException("unknown command '" + command + "'; "
                        + Spelling.suggest(
                                command,
                                List.of("press", "hold", "wait", "step", "status", "show", "reset", "quit"),
                                "use " + COMMANDS));
        }
    }

    private void press(List<String> words) {
        require(
                words.size() == 1
                        || words.size() == 3
                                && words.get(1).equals("times")
                                && words.get(2).matches("\\d{1,5}"),
                "press left' or 'press left times 3");
        ModuleId button = button(words.get(0));
        for (int left = words.size() == 1 ? 1 : Integer.parseInt(words.get(2)); left > 0; left--) {
            panel.click(button);
        }
    }

    private void show(List<String> names, boolean withFaces) {
        Machine machine = panel.machine();
        for (PanelModule module : names.isEmpty()
                ? machine.modules()
                : names.stream().map(this::module).toList()) {
            Shown shown = panel.shown(module.id());
            trace.note(
                    panel.now(),
                    module.name() + " shows " + shown.state().name()
                            + (shown.frame() > 0 ? " frame " + (shown.frame() + 1) : "") + ", backlight "
                            + module.part().lamp().describe(shown.backlight()));
            if (withFaces) {
                (shown.face() instanceof Face.Characters characters
                                ? characters.lines()
                                : shown.face().bitmap().rows())
                        .forEach(console::print);
            }
        }
        if (!machine.variables().isEmpty()) {
            trace.note(
                    panel.now(), machine.behaviour().describe(panel.situation().values()));
        }
    }

    private ModuleId button(String name) {
        PanelModule module = module(name);
        if (!module.hasButton()) {
            throw new IllegalArgumentException("'" + name + "' is a display and has no button; name a switch");
        }
        return module.id();
    }

    private PanelModule module(String name) {
        List<String> names =
                panel.machine().modules().stream().map(PanelModule::name).toList();
        return panel.machine()
                .behaviour()
                .moduleNamed(name)
                .orElseThrow(() -> new IllegalArgumentException("unknown switch '" + name + "'; "
                        + Spelling.suggest(name, names, "use one of " + String.join(", ", names))));
    }

    private static void require(boolean wellFormed, String example) {
        if (!wellFormed) {
            throw new IllegalArgumentException("this command cannot be read; write it like '" + example + "'");
        }
    }
}
