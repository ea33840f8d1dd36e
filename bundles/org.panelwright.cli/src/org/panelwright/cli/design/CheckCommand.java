package org.panelwright.cli.design;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Find every error in designs, and say how full the kit would be.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .panel file.")
    List<Path> files;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) {
        DesignCompiler compiler = Inputs.compiler();
        List<Diagnostic> all = new ArrayList<>();
        for (Path file : files) {
            try {
                Compilation compilation = compiler.compile(file);
                console.report(compilation.diagnostics());
                all.addAll(compilation.diagnostics());
                if (!compilation.hasErrors() && !json()) {
                    console.print(console.show(file) + ": ok"
                            + compilation
                                    .program()
                                    .map(program -> ", " + BuildCommand.usage(program))
                                    .orElse(""));
                }
            } catch (InputException e) {
                console.report(e.diagnostics());
                all.addAll(e.diagnostics());
            }
        }
        boolean ok = all.stream().noneMatch(Diagnostic::isError);
        if (json()) {
            JsonObject result = new JsonObject();
            result.addProperty("ok", ok);
            result.add("diagnostics", console.toJson(all));
            console.print(result);
        }
        return ok ? ExitCode.DONE : ExitCode.BAD_INPUT;
    }
}
