package org.panelwright.compiler;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.panelwright.compiler.kit.KitCompiler;
import org.panelwright.compiler.lower.Lowered;
import org.panelwright.compiler.lower.Lowering;
import org.panelwright.compiler.picture.PictureFiles;
import org.panelwright.compiler.report.Report;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;

/**
 * Takes a design from text to machine and, for a kit, on to flash content. An instance remembers decoded images and
 * fonts until their files change, so an editor should keep one. Calls on one instance take turns.
 */
public final class DesignCompiler {
    private final PictureFiles files = new PictureFiles();
    private final Function<Machine, List<Diagnostic>> extraChecks;

    public DesignCompiler() {
        this(machine -> List.of());
    }

    /** @param extraChecks rules that lie outside the language, such as a deploy target's rules for wiring */
    public DesignCompiler(Function<Machine, List<Diagnostic>> extraChecks) {
        this.extraChecks = extraChecks;
    }

    /** @throws InputException only when the file cannot be read as text */
    public Compilation compile(Path file) throws InputException {
        return compile(DesignReader.read(file));
    }

    /** Compiles {@code text} as if it were the content of {@code file}. */
    public Compilation compile(Path file, String text) {
        return compile(DesignReader.read(file, text));
    }

    public synchronized Compilation compile(ParsedDesign parsed) {
        Report report = new Report(parsed.diagnostics());
        files.startRound();
        Optional<Lowered> lowered = new Lowering(parsed, report, files).lower();
        Optional<Machine> machine = lowered.map(Lowered::machine);
        machine.map(extraChecks).ifPresent(found -> found.forEach(report::add));
        Optional<KitProgram> program = lowered.filter(
                        each -> each.machine().board().isKit())
                .flatMap(each -> report.attempt(() -> KitCompiler.compile(each.machine(), each.survey(), report)))
                .filter(each -> !report.hasErrors());
        Set<Path> inputs = new LinkedHashSet<>();
        parsed.files().forEach(file -> inputs.add(Places.file(file.eResource())));
        inputs.addAll(files.endRound());
        return new Compilation(machine, program, report.sorted(), inputs);
    }
}
