package org.panelwright.cli.editing;

import java.nio.file.Path;
import java.util.List;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Subcommand;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.Places;
import org.panelwright.editing.EditingProblem;
import org.panelwright.editing.LanguageServices;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Replacement;
import org.panelwright.files.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Lay designs out in the house style, keeping every comment.")
final class FormatCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .panel file.")
    List<Path> files;

    @Option(names = "--check", description = "Change nothing, and fail if a file would change.")
    boolean check;

    @Override
    protected ExitCode run(Console console) {
        LanguageServices services = new LanguageServices();
        boolean ok = true;
        for (Path file : files) {
            try {
                ok &= format(file, services, console);
            } catch (InputException e) {
                console.report(e.diagnostics());
                ok = false;
            }
        }
        return ok ? ExitCode.DONE : ExitCode.BAD_INPUT;
    }

    private boolean format(Path file, LanguageServices services, Console console) throws InputException {
        TextFile original = TextFile.read(file, DesignReader.MEBIBYTE_LIMIT);
        List<Replacement> edits = services.format(file, original.text());
        if (edits.isEmpty()) {
            List<Diagnostic> errors = services.syntaxErrors(file, original.text());
            console.report(errors);
            return errors.isEmpty();
        }
        if (check) {
            console.report(List.of(Diagnostic.error(
                    EditingProblem.NOT_FORMATTED,
                    Places.in(file, original.text(), edits.get(0).offset(), 0),
                    "the layout differs from the house style",
                    "run 'panelwright format' on this file")));
            return false;
        }
        AtomicFile.write(file, original.encode(Replacement.apply(original.text(), edits)));
        console.print(console.show(file) + ": formatted");
        return true;
    }
}
