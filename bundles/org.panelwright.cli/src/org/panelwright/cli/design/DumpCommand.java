package org.panelwright.cli.design;

import java.nio.file.Path;
import java.util.Map;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.compiler.KitProgram;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dump", description = "List what a .flash file holds, or what a design compiles to.")
final class DumpCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .flash or .panel file.")
    Path file;

    @Option(names = "--pictures", description = "Draw each address's picture too.")
    boolean pictures;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException {
        FlashListing listing;
        if (Inputs.isFlashFile(file)) {
            listing = new FlashListing(FlashFile.read(file), Map.of());
        } else {
            KitProgram program = Inputs.design(file, console).requireProgram();
            listing = new FlashListing(program.image(), program.map().byAddress());
        }
        if (json()) {
            console.print(listing.toJson());
        } else {
            listing.lines(pictures).forEach(console::print);
        }
        return ExitCode.DONE;
    }
}
