package org.panelwright.cli.kit;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployResult;
import org.panelwright.deploy.DeployTarget;
import org.panelwright.deploy.DeployTargets;
import org.panelwright.deploy.Deployable;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.kit.FlashResult;
import org.panelwright.files.InputException;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "flash", description = "Write a design or a .flash file to a kit, and verify it.")
final class FlashCommand extends Subcommand {
    /** How much is read back. */
    enum Verification {
        FULL,
        NONE
    }

    @Parameters(paramLabel = "FILE", description = "A .panel or .flash file.")
    Path file;

    @Mixin
    PortOption port;

    @Option(
            names = "--verify",
            paramLabel = "full|none",
            description = "Whether to read everything back; full by default.")
    Verification verification = Verification.FULL;

    @Option(names = "--no-backup", description = "Do not save content that Panelwright did not write.")
    boolean noBackup;

    @Option(names = "--force", description = "Write even if the kit already holds the design.")
    boolean force;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        Deployable what = Inputs.deployable(file, console);
        DeployOptions options =
                new DeployOptions(port.name(console), verification == Verification.FULL, !noBackup, force);
        DeployResult result;
        try (ProgressBar progress = new ProgressBar(console)) {
            result = target(what.board(), options).deploy(what, options, progress);
        }
        if (json()) {
            console.print(toJson(result));
        } else {
            result.summary().forEach(console::print);
        }
        return ExitCode.DONE;
    }

    /** Of several targets for a board, the one that lists the named endpoint. */
    private DeployTarget target(Board board, DeployOptions options) throws DeployException {
        List<DeployTarget> targets = DeployTargets.serving(board);
        if (targets.isEmpty()) {
            throw usage("a " + board.word() + " panel cannot be flashed; run it with 'panelwright live'");
        }
        if (targets.size() > 1 && options.endpoint().isPresent()) {
            for (DeployTarget target : targets) {
                if (target.endpoints().stream()
                        .map(Endpoint::id)
                        .anyMatch(options.endpoint().get()::equals)) {
                    return target;
                }
            }
        }
        return targets.get(0);
    }

    private static JsonObject toJson(DeployResult result) {
        JsonObject json = KitJson.success();
        json.addProperty("port", result.endpoint());
        if (result instanceof FlashResult flash) {
            KitJson.identify(json, flash.endpoint(), flash.kit());
            json.addProperty("outcome", KitJson.word(flash.outcome()));
            json.addProperty("addresses", flash.addresses());
            json.addProperty("backup", flash.backup().map(Path::toString).orElse(null));
            json.addProperty(
                    "fingerprint", flash.fingerprint().map(Address::toString).orElse(null));
            json.addProperty("retries", flash.repairs().retries());
            json.addProperty("rewrites", flash.repairs().rewrites());
            json.addProperty("extraErases", flash.repairs().erases());
            json.addProperty("seconds", KitJson.seconds(flash.elapsed()));
        }
        json.add("summary", KitJson.strings(result.summary().stream()));
        return json;
    }
}
