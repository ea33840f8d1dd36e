package org.panelwright.cli.ide;

import java.nio.file.Path;
import java.util.List;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help for {@code ide}. The launcher starts the workbench itself, since that needs OSGi and this class path has none. */
@Command(name = "ide", description = "Open the workbench: edit, simulate and flash. 'panelwright' alone does the same.")
final class IdeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..*", description = "A .panel file to open.")
    List<Path> files;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "The folder for the window's layout, settings and log. Designs can be anywhere.")
    Path workspace;

    @Override
    protected ExitCode run(Console console) {
        throw usage("the workbench is started by the launcher; run 'panelwright ide', with 'ide' as its first word");
    }
}
