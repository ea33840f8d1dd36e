package org.panelwright.cli.live;

import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.link.Server;
import org.panelwright.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "serve",
        description =
                "Run the designs that the IDE's Go Live sends on standard input. The IDE starts this itself, through ssh or directly.")
final class ServeCommand extends Subcommand {
    @Mixin
    PinsOption pins;

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        if (console.isTerminal()) {
            console.tell(
                    "Waiting for the IDE on standard input. To run a file, press Ctrl-C and use 'panelwright live FILE'.");
        }
        new Server(pins.read().map(PinsOption.Pins::source)).serve(console.in(), console.rawOut(), console::cancelled);
        return console.cancelled() ? ExitCode.INTERRUPTED : ExitCode.DONE;
    }
}
