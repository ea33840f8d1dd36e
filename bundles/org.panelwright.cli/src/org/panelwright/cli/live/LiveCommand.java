package org.panelwright.cli.live;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.capture.Capture;
import org.panelwright.deploy.gpio.run.Handover;
import org.panelwright.deploy.gpio.run.LivePanel;
import org.panelwright.deploy.gpio.run.WiredDesign;
import org.panelwright.deploy.gpio.wiring.ConnectionTable;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.Spelling;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "live",
        description = "Run a design on modules wired to this board's GPIO and SPI, reloading it when it is saved.")
final class LiveCommand extends Subcommand {
    private static final Duration USUAL_CAPTURE = Duration.ofMillis(200);
    private static final Duration USUAL_PRESS = Duration.ofMillis(50);
    private static final Pattern PRESS = Pattern.compile("([^@]+)@([^+]+)(?:\\+(.+))?");

    @Parameters(paramLabel = "FILE", description = "A .panel file, for gpio or for a kit.")
    Path file;

    @Option(names = "--wiring", description = "Print the connection table, and run nothing.")
    boolean table;

    @Mixin
    PinsOption pins;

    @Option(
            names = "--capture",
            paramLabel = "OUT.vcd",
            description = "Use no hardware: run in virtual time and record every pin.")
    Path capture;

    @Option(
            names = "--for",
            paramLabel = "DURATION",
            description = "Stop after this long. A capture lasts 200ms unless told.")
    Duration limit;

    @Option(
            names = "--press",
            paramLabel = "NAME@TIME[+HELD]",
            description = "Press a button during a capture, as in left@50ms or left@1s+800ms.")
    List<String> presses = new ArrayList<>();

    @Mixin
    JsonOption jsonOption;

    private Optional<Long> startedAt = Optional.empty();

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        if (table && capture != null) {
            throw usage("--wiring runs nothing, so it cannot go with --capture");
        }
        if (capture == null && !presses.isEmpty()) {
            throw usage("--press goes with --capture");
        }
        if (capture != null && limit != null && limit.compareTo(Capture.LONGEST) > 0) {
            throw usage("a capture lasts at most " + Durations.describe(Capture.LONGEST));
        }
        WatchedDesign watched = new WatchedDesign(file, pins, console);
        WiredDesign design = watched.read();
        LivePrinter printer = new LivePrinter(console, json());
        if (table) {
            print(new ConnectionTable(design.machine(), design.wiring()), console);
        } else if (capture != null) {
            Inputs.requireNotAmong(capture, watched.files());
            capture(design, printer, console);
        } else {
            drive(design.requirePins(), watched, printer, console);
        }
        return console.cancelled() ? ExitCode.INTERRUPTED : ExitCode.DONE;
    }

    private void drive(WiredDesign design, WatchedDesign watched, LivePrinter printer, Console console)
            throws DeployException {
        if (new Handover().takeOver()) {
            printer.note("The panel that was left running has been replaced.");
        }
        LivePanel panel = new LivePanel(printer);
        Thread watcher = new Thread(() -> watched.follow(panel::reload, printer::refused), "reload");
        watcher.setDaemon(true);
        watcher.start();
        try {
            // The error is a reader that has gone, as in `live | head`.
            panel.run(
                    design,
                    () -> console.cancelled()
                            || console.out().checkError()
                            || System.out.checkError()
                            || printer.hasStarted() && isOver());
        } finally {
            watcher.interrupt();
        }
    }

    private boolean isOver() {
        startedAt = startedAt.or(() -> Optional.of(System.nanoTime()));
        return limit != null && System.nanoTime() - startedAt.get() >= limit.toNanos();
    }

    private void capture(WiredDesign design, LivePrinter printer, Console console)
            throws InputException, DeployException {
        Duration length = limit == null ? USUAL_CAPTURE : limit;
        Capture run = new Capture(
                design.machine(),
                design.wiring(),
                length,
                presses.stream().map(press -> press(press, design.machine())).toList());
        // This makes the folders and explains a bad path. The recording can be gigabytes, so it is streamed.
        AtomicFile.write(capture, "");
        try (Writer vcd = Files.newBufferedWriter(capture)) {
            run.write(vcd, printer::print, console::cancelled);
        } catch (IOException e) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(capture),
                    "the capture cannot be written (" + e.getMessage() + ")",
                    "choose another path, or a shorter time");
        }
        console.tell("Wrote " + console.show(capture) + ": "
                + design.wiring().signals().size() + " signals"
                + (console.cancelled() ? ", cut short." : " for " + Durations.describe(length) + "."));
    }

    private Capture.Press press(String text, Machine machine) {
        Matcher matcher = PRESS.matcher(text);
        if (!matcher.matches()) {
            throw usage("'" + text + "' is not a press; write one like left@50ms");
        }
        List<String> names = machine.modules().stream()
                .filter(PanelModule::hasButton)
                .map(PanelModule::name)
                .toList();
        PanelModule module = machine.behaviour()
                .moduleNamed(matcher.group(1))
                .filter(PanelModule::hasButton)
                .orElseThrow(() -> usage("the design has no switch '" + matcher.group(1) + "'; "
                        + Spelling.suggest(matcher.group(1), names, "name one that has a button")));
        try {
            return new Capture.Press(
                    module.id(),
                    Durations.parse(matcher.group(2)),
                    matcher.group(3) == null ? USUAL_PRESS : Durations.parse(matcher.group(3)));
        } catch (IllegalArgumentException e) {
            throw usage("--press " + text + ": " + e.getMessage());
        }
    }

    private void print(ConnectionTable connections, Console console) {
        if (!json()) {
            connections.lines().forEach(console::print);
            return;
        }
        JsonArray rows = new JsonArray();
        for (ConnectionTable.Row row : connections.rows()) {
            JsonObject object = new JsonObject();
            object.addProperty("signal", row.signal());
            object.addProperty("pin", row.from().orElse(null));
            object.addProperty("header", row.header().orElse(null));
            object.addProperty("to", row.to());
            object.addProperty("default", row.byDefault());
            rows.add(object);
        }
        JsonArray notes = new JsonArray();
        connections.notes().forEach(notes::add);
        JsonObject result = new JsonObject();
        result.addProperty("ok", true);
        result.add("connections", rows);
        result.add("notes", notes);
        console.print(result);
    }
}
