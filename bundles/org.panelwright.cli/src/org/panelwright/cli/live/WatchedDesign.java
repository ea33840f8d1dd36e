package org.panelwright.cli.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.panelwright.cli.Console;
import org.panelwright.cli.Inputs;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.deploy.gpio.run.WiredDesign;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.deploy.gpio.wiring.WiringSource;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;

/** A design's files, compiled again whenever one of them changes. */
final class WatchedDesign {
    private static final Duration POLL = Duration.ofMillis(100);

    /** Enough to tell that a file was saved, in place or by renaming another over it. */
    private record Stamp(FileTime modified, long size, String identity) {
        static Optional<Stamp> of(Path file) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return Optional.of(new Stamp(
                        attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey())));
            } catch (IOException missing) {
                return Optional.empty();
            }
        }
    }

    private final DesignCompiler compiler = Inputs.compiler();
    private final Path file;
    private final PinsOption pins;
    private final Console console;
    private Map<Path, Optional<Stamp>> stamps = new HashMap<>();

    WatchedDesign(Path file, PinsOption pins, Console console) {
        this.file = file;
        this.pins = pins;
        this.console = console;
        stamps.put(file, Optional.empty());
        Optional.ofNullable(pins.file).ifPresent(path -> stamps.put(path, Optional.empty()));
    }

    Set<Path> files() {
        return stamps.keySet();
    }

    /** Its wiring may lack pins. Warnings are reported. */
    WiredDesign read() throws InputException {
        // Stamped first, so that a save during the compile is not missed.
        stamps = look();
        Compilation compilation = compiler.compile(file);
        compilation.inputs().forEach(input -> stamps.computeIfAbsent(input, Stamp::of));
        Machine machine = compilation.requireMachine();
        console.report(compilation.diagnostics());
        Optional<PinsOption.Pins> given = pins.read();
        Wiring wiring = given.map(PinsOption.Pins::source)
                .orElseGet(() -> WiringSource.of(machine))
                .resolve(machine);
        given.ifPresent(each -> {
            console.report(each.unmatched(machine));
            console.report(each.source().check(machine));
        });
        return new WiredDesign(machine, wiring);
    }

    /** Runs until the thread is interrupted. It waits for the files to hold still, since some editors save in several steps. */
    void follow(Consumer<WiredDesign> reloaded, Consumer<InputException> refused) {
        Map<Path, Optional<Stamp>> before = stamps;
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(POLL.toNanos());
            Map<Path, Optional<Stamp>> now = look();
            if (!now.equals(stamps) && now.equals(before)) {
                try {
                    reloaded.accept(read().requirePins());
                } catch (InputException e) {
                    refused.accept(e);
                }
            }
            before = now;
        }
    }

    private Map<Path, Optional<Stamp>> look() {
        return stamps.keySet().stream().collect(Collectors.toMap(path -> path, Stamp::of));
    }
}
