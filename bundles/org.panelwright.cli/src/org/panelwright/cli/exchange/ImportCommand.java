package org.panelwright.cli.exchange;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.exchange.ImportOptions;
import org.panelwright.exchange.ImportResult;
import org.panelwright.exchange.Importer;
import org.panelwright.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turn a .flash backup or a Communicator folder into a design with image files.")
final class ImportCommand extends Subcommand {
    @Parameters(
            paramLabel = "SOURCE",
            description = "A .flash file, a folder of BMP files, or the xlsx or CSV workbook in such a folder.")
    Path source;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.panel",
            description = "Where to write; by default beside the source. The images go into OUT-images/.")
    Path output;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, if several hold commands.")
    String sheet;

    @Option(names = "--force", description = "Overwrite files that are already there.")
    boolean force;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException {
        Path design = output == null ? Importer.defaultOutput(source) : output;
        if (!design.toString().toLowerCase(Locale.ROOT).endsWith(".panel")) {
            throw usage("the output's name must end in .panel");
        }
        if (sheet != null && Inputs.isFlashFile(source)) {
            throw usage("--sheet is for a workbook, not a .flash file");
        }
        ImportResult result = Importer.run(source, design, new ImportOptions(force, Optional.ofNullable(sheet)));
        console.report(result.diagnostics());
        if (json()) {
            console.print(toJson(result, console));
            return ExitCode.DONE;
        }
        console.print(result.summary());
        console.print("Wrote " + console.show(design)
                + result.images().stream()
                        .findFirst()
                        .map(image -> " and " + console.show(image.getParent()) + "/")
                        .orElse("")
                + ".");
        if (!result.isExact()) {
            console.print("The design differs from the source at the addresses that the warnings name.");
        }
        return ExitCode.DONE;
    }

    private static JsonObject toJson(ImportResult result, Console console) {
        JsonArray images = new JsonArray();
        result.images().forEach(image -> images.add(console.show(image)));
        JsonObject json = new JsonObject();
        json.addProperty("ok", true);
        json.addProperty("exact", result.isExact());
        json.addProperty("board", result.content().board().word());
        json.addProperty("states", result.states());
        json.addProperty("blocks", result.blocks());
        json.addProperty("design", console.show(result.design()));
        json.add("images", images);
        json.add("diagnostics", console.toJson(result.diagnostics()));
        return json;
    }
}
