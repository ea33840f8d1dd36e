package org.panelwright.cli.editing;

import java.io.IOError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Subcommand;
import org.panelwright.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Play a design in the terminal, following the file as it is saved.",
        footer = {
            "",
            "When standard input is not a terminal, it is read a line at a time, in virtual time:",
            LineSession.COMMANDS
        })
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .panel file.")
    Path file;

    @Override
    protected ExitCode run(Console console) throws InputException {
        FollowedDesign design = new FollowedDesign(file);
        console.report(design.diagnostics());
        try {
            Optional<RawTerminal> terminal = RawTerminal.open(console);
            if (terminal.isEmpty()) {
                return new LineSession(design, console).run();
            }
            try (RawTerminal screen = terminal.get()) {
                return new ScreenSession(design, console).run(screen);
            }
        } catch (IOException | IOError e) {
            console.tell("error: the input cannot be read (" + e.getMessage() + "); check the terminal or the pipe");
            return ExitCode.BAD_INPUT;
        }
    }
}
