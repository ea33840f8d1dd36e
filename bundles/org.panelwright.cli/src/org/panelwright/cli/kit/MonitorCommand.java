package org.panelwright.cli.kit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.KitMonitor;
import org.panelwright.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "monitor",
        description = "Print a running kit's presses, timers and image changes until Ctrl-C. Waits out unplugging.")
final class MonitorCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The design on the kit, to name switches and states.")
    Path file;

    @Mixin
    PortOption port;

    @Option(names = "--for", paramLabel = "DURATION", description = "Stop after this long, such as 30s.")
    Duration limit;

    @Mixin
    JsonOption jsonOption;

    private Optional<Long> firstEvent = Optional.empty();

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        EventPrinter printer = new EventPrinter(
                console, Designs.names(file, console), json() ? EventPrinter.Style.JSON : EventPrinter.Style.TIMED);
        KitMonitor monitor = KitMonitor.of(port.name(console), (time, event) -> {
            firstEvent = firstEvent.or(() -> Optional.of(System.nanoTime()));
            printer.hear(time, event);
        });
        monitor.run(new Progress() {
            @Override
            public boolean cancelled() {
                // The error is a reader that has gone, as in `monitor | head`.
                return console.cancelled() || console.out().checkError() || System.out.checkError() || isOver();
            }
        });
        return console.cancelled() ? ExitCode.INTERRUPTED : ExitCode.DONE;
    }

    private boolean isOver() {
        return limit != null
                && firstEvent.isPresent()
                && Duration.ofNanos(System.nanoTime() - firstEvent.get()).compareTo(limit) >= 0;
    }
}
