package org.panelwright.cli;

import com.google.gson.JsonObject;
import org.panelwright.deploy.DeployException;
import org.panelwright.files.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user why a command failed. */
final class Failures {
    private Failures() {}

    static ExitCode input(InputException failure, Console console, boolean json) {
        console.report(failure.diagnostics());
        if (json) {
            JsonObject result = new JsonObject();
            result.addProperty("ok", false);
            result.add("diagnostics", console.toJson(failure.diagnostics()));
            console.print(result);
        }
        return ExitCode.BAD_INPUT;
    }

    static ExitCode device(DeployException failure, Console console, boolean json) {
        console.tell("panelwright: error: " + failure.getMessage());
        if (json) {
            JsonObject result = new JsonObject();
            result.addProperty("ok", false);
            result.addProperty("problem", failure.problem());
            result.addProperty("remedy", failure.remedy());
            console.print(result);
        }
        return failure instanceof DeployException.Cancelled ? ExitCode.INTERRUPTED : ExitCode.DEVICE_FAILED;
    }

    static int usage(ParameterException mistake, Console console) {
        CommandLine line = mistake.getCommandLine();
        console.tell("panelwright: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, console.err());
        console.tell("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE.value();
    }
}
