package org.panelwright.cli.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.DesignNames;
import org.panelwright.deploy.kit.DirectCommand;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "send",
        description = "Send one of the manual's direct commands to a running kit, and show the exchange.",
        footerHeading = "%nCommands:%n",
        footer = DirectCommand.USAGE)
final class SendCommand extends Subcommand {
    @Parameters(paramLabel = "COMMAND", arity = "1..*", description = "A command and its values; see below.")
    List<String> words;

    @Mixin
    PortOption port;

    @Option(
            names = "--design",
            paramLabel = "FILE",
            description = "The design on the kit, so that states can be named.")
    Path design;

    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        DesignNames names = Designs.names(design, console);
        DirectCommand command;
        try {
            command = DirectCommand.parse(String.join(" ", words), names);
        } catch (DirectCommand.Malformed mistake) {
            throw usage(mistake.getMessage());
        }
        EventPrinter printer =
                new EventPrinter(console, names, json() ? EventPrinter.Style.JSON : EventPrinter.Style.WIRE);
        try (ProgressBar progress = new ProgressBar(console);
                Link link = port.open(console, Optional.empty())) {
            command.send(link, printer, progress);
        }
        return ExitCode.DONE;
    }
}
