package org.panelwright.cli.kit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.Comparison;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.Slot;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Check that a kit holds a design or a .flash file. Exits with 3 if it does not.")
final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .panel or .flash file.")
    Path file;

    @Mixin
    PortOption port;

    @Option(names = "--all", description = "Also check that every other address is erased. Takes minutes.")
    boolean all;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        FlashImage design = Inputs.flashImage(file, console);
        Comparison comparison;
        try (ProgressBar progress = new ProgressBar(console);
                Link link = port.open(console, Optional.of(design.board()))) {
            comparison = Comparison.of(link, design, all, progress);
        }
        if (json()) {
            JsonObject result = KitJson.success(comparison.port(), comparison.kit());
            result.addProperty("ok", comparison.matches());
            result.addProperty("compared", comparison.compared());
            JsonArray different = new JsonArray();
            for (Slot slot : comparison.different()) {
                JsonObject record = new JsonObject();
                record.addProperty("address", slot.address().toString());
                record.addProperty("record", KitJson.word(slot.kind()));
                different.add(record);
            }
            result.add("different", different);
            console.print(result);
            return comparison.matches() ? ExitCode.DONE : ExitCode.DEVICE_FAILED;
        }
        comparison.requireMatch();
        console.print("The " + design.board() + " on " + comparison.port() + " holds " + console.show(file) + ": "
                + comparison.compared() + " records read and equal.");
        return ExitCode.DONE;
    }
}
