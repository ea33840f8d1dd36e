package org.panelwright.cli.exchange;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.exchange.ExportFormat;
import org.panelwright.exchange.ExportResult;
import org.panelwright.exchange.ExportSource;
import org.panelwright.exchange.Exporter;
import org.panelwright.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a folder for NKK's Communicator, or C arrays for custom firmware.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .panel or .flash file.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A folder, or OUT.c with OUT.h beside it; by default beside FILE.")
    Path output;

    @Option(
            names = "--format",
            paramLabel = "communicator|c",
            description = "By default c if OUT ends in .c or .h, and otherwise communicator.")
    ExportFormat format;

    @Option(names = "--force", description = "Overwrite files that are already there, and replace an earlier export.")
    boolean force;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException {
        if (output != null && output.toString().matches("(?i).*\\.(xlsx|csv|bmp|flash|panel)")) {
            throw usage("the output is a folder for the bitmaps and the workbook, or a .c file");
        }
        ExportFormat suggested = output == null ? ExportFormat.COMMUNICATOR : ExportFormat.suggestedBy(output);
        ExportFormat chosen = format == null ? suggested : format;
        ExportSource source = Inputs.isFlashFile(file)
                ? ExportSource.read(file)
                : ExportSource.of(file, Inputs.design(file, console));
        ExportResult result = Exporter.run(source, chosen, output == null ? chosen.defaultOutput(file) : output, force);
        console.report(result.diagnostics());
        if (json()) {
            console.print(toJson(result, console));
        } else {
            console.print(result.summary());
            console.print("Wrote "
                    + (chosen == ExportFormat.C
                            ? result.files().stream().map(console::show).collect(Collectors.joining(" and "))
                            : console.show(result.output()) + "/")
                    + ".");
        }
        return ExitCode.DONE;
    }

    private static JsonObject toJson(ExportResult result, Console console) {
        JsonArray files = new JsonArray();
        result.files().forEach(each -> files.add(console.show(each)));
        JsonObject json = new JsonObject();
        json.addProperty("ok", true);
        json.addProperty("format", result.format().name().toLowerCase(Locale.ROOT));
        json.addProperty("output", console.show(result.output()));
        json.add("files", files);
        json.add("diagnostics", console.toJson(result.diagnostics()));
        return json;
    }
}
