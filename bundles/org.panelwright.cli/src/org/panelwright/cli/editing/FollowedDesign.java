package org.panelwright.cli.editing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelwright.cli.Inputs;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;

/** A design that is compiled again when it, or a file that it needs, changes. */
final class FollowedDesign {
    private record Stamp(FileTime modified, long size) {}

    private final Path file;
    private final DesignCompiler compiler = Inputs.compiler();
    private final Map<Path, Optional<Stamp>> stamps = new HashMap<>();
    private Machine machine;
    private List<Diagnostic> diagnostics;

    /** @throws InputException when there is nothing to play. A design that only does not fit its kit can be played. */
    FollowedDesign(Path file) throws InputException {
        this.file = file;
        Compilation compilation = compile();
        machine = compilation.machine().isPresent() ? compilation.machine().get() : compilation.requireMachine();
    }

    Path file() {
        return file;
    }

    /** The last that could be played. */
    Machine machine() {
        return machine;
    }

    /** Those of the newest text. */
    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    boolean hasChanged() {
        return stamps.entrySet().stream()
                .anyMatch(entry -> !stamp(entry.getKey()).equals(entry.getValue()));
    }

    /** Empty while the design has errors. */
    Optional<Machine> reload() {
        try {
            Optional<Machine> edited = compile().machine();
            machine = edited.orElse(machine);
            return edited;
        } catch (InputException e) {
            diagnostics = e.diagnostics();
            return Optional.empty();
        }
    }

    private Compilation compile() throws InputException {
        // Stamps are taken first, so that a save during the compile is noticed next time.
        stamps.put(file, Optional.empty());
        stamps.replaceAll((input, old) -> stamp(input));
        Compilation compilation = compiler.compile(file);
        compilation.inputs().forEach(input -> stamps.computeIfAbsent(input, FollowedDesign::stamp));
        diagnostics = compilation.diagnostics();
        return compilation;
    }

    private static Optional<Stamp> stamp(Path input) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(input, BasicFileAttributes.class);
            return Optional.of(new Stamp(attributes.lastModifiedTime(), attributes.size()));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
