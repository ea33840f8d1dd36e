package org.panelwright.cli;

import java.util.concurrent.Callable;
import org.panelwright.deploy.DeployException;
import org.panelwright.files.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command. Failures that it lets through become a message and the right exit code. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    protected abstract ExitCode run(Console console) throws InputException, DeployException;

    /** Whether {@code --json} was given; a failure is then also written to standard output as JSON. */
    protected final boolean json() {
        return spec.commandLine().getParseResult().hasMatchedOption("--json");
    }

    /** To be thrown for options that make no sense together. */
    protected final ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    @Override
    public final Integer call() {
        Console console = ((RootCommand) spec.root().userObject()).console();
        try {
            return run(console).value();
        } catch (InputException e) {
            return Failures.input(e, console, json()).value();
        } catch (DeployException e) {
            return Failures.device(e, console, json()).value();
        }
    }
}
