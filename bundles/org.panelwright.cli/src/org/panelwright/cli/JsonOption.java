package org.panelwright.cli;

import picocli.CommandLine.Option;

/** Mixed into a command to give it {@code --json}; {@link Subcommand#json()} tells whether it was given. */
public final class JsonOption {
    @Option(names = "--json", description = "Print the result as JSON, for scripts.")
    boolean given;
}
