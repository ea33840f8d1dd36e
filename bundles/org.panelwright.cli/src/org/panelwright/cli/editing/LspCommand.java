package org.panelwright.cli.editing;

import java.io.PrintStream;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Subcommand;
import org.panelwright.editing.LanguageServerSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve the language to another editor, over standard input and output.")
final class LspCommand extends Subcommand {
    /** Many clients add this option unasked. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    protected ExitCode run(Console console) {
        PrintStream standardOutput = System.out;
        // Whatever a library prints must not get into the protocol.
        System.setOut(System.err);
        try {
            return LanguageServerSession.serve(console.in(), console.rawOut()) ? ExitCode.DONE : ExitCode.BAD_INPUT;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return ExitCode.INTERRUPTED;
        } finally {
            System.setOut(standardOutput);
        }
    }
}
