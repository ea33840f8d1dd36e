package org.panelwright.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.machine.Machine;

/**
 * All that came of compiling a design.
 *
 * @param machine present when the design can be simulated, even if it does not fit its kit
 * @param program present when the design is for a kit and has no errors
 * @param diagnostics in the order of their places
 * @param inputs every file that was read or looked for, the design first: what an editor should watch
 */
public record Compilation(
        Optional<Machine> machine, Optional<KitProgram> program, List<Diagnostic> diagnostics, Set<Path> inputs) {

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** The machine of a design without errors. */
    public Machine requireMachine() throws InputException {
        if (hasErrors()) {
            throw new InputException(diagnostics);
        }
        return machine.orElseThrow(() -> new InputException(
                CompilerProblem.LIBRARY,
                Place.atLine(inputs.iterator().next(), 1, 1),
                "this is a library, not a panel",
                "name a design that imports it"));
    }

    /** The flash content of a kit design without errors. */
    public KitProgram requireProgram() throws InputException {
        Place panelLine = requireMachine().place();
        return program.orElseThrow(() -> new InputException(
                CompilerProblem.NOT_ON_A_KIT,
                panelLine,
                "a gpio panel has no flash",
                "run it with 'panelwright live', or put the panel on s0205 or s02g1"));
    }
}
