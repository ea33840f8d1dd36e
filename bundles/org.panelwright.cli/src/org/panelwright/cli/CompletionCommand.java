package org.panelwright.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print a completion script for bash and zsh.")
final class CompletionCommand extends Subcommand {
    @Override
    protected ExitCode run(Console console) {
        console.out().print(AutoComplete.bash("panelwright", Main.commandLine(console, Main.commands())));
        return ExitCode.DONE;
    }
}
