package org.panelwright.cli.kit;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Inputs;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.Backup;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "backup", description = "Save a kit's content as a .flash file.")
final class BackupCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.flash",
            required = true,
            description = "Where to write.")
    Path output;

    @Mixin
    PortOption port;

    @Option(
            names = "--all",
            description = "Read every address, which takes minutes, and not only what the start addresses lead to"
                    + " and the used run from 0001.")
    boolean all;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        if (!Inputs.isFlashFile(output)) {
            throw usage("the output's name must end in .flash");
        }
        requireWritable();
        Backup backup;
        try (ProgressBar progress = new ProgressBar(console);
                Link link = port.open(console, Optional.empty())) {
            backup = Backup.take(link, all ? Backup.Extent.ALL : Backup.Extent.QUICK, progress);
        }
        FlashFile.write(output, backup.content());
        if (json()) {
            JsonObject result = KitJson.success(backup.port(), backup.kit());
            result.addProperty("file", console.show(output));
            result.addProperty("extent", KitJson.word(backup.extent()));
            result.addProperty("addresses", backup.content().usedAddresses().size());
            console.print(result);
        } else {
            console.print(backup.describe(Path.of(console.show(output))));
        }
        return ExitCode.DONE;
    }

    /** Better found out now than after minutes of reading. */
    private void requireWritable() throws InputException {
        Path folder = output.getParent();
        while (!Files.exists(folder) && folder.getParent() != null) {
            folder = folder.getParent();
        }
        if (Files.isDirectory(output) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(output),
                    "no file can be written here",
                    "choose another path, or check its permissions");
        }
    }
}
