package org.panelwright.cli.kit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.locks.LockSupport;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.virtual.KitServer;
import org.panelwright.deploy.kit.virtual.Pace;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Board;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "virtual-kit",
        description = {
            "Serve a virtual kit on a pseudo-terminal, and print the terminal's path.",
            "On standard input, 1 or 2 presses that switch, 'unplug' pulls the cable for two seconds, and 'quit' ends it."
        })
final class VirtualKitCommand extends Subcommand {
    @Option(
            names = "--model",
            paramLabel = "s0205|s02g1",
            description = "The controller; by default the content's, or s0205.")
    String model;

    @Option(
            names = "--content",
            paramLabel = "FILE",
            description = "A .flash file to start from, if it exists, and to keep changes in.")
    Path contentFile;

    @Option(names = "--link", paramLabel = "PATH", description = "Keep a symbolic link to the terminal here.")
    Path link;

    @Option(names = "--paced", description = "Send, receive and erase at a real kit's speed.")
    boolean paced;

    @Mixin
    VirtualKitOptions options;

    @Override
    protected ExitCode run(Console console) throws InputException, DeployException {
        VirtualKit kit =
                new VirtualKit(content(), options.reading(), options.faults(), paced ? Pace.REAL : Pace.INSTANT);
        if (link != null && Files.exists(link, LinkOption.NOFOLLOW_LINKS) && !isTerminalLink()) {
            throw usage(
                    console.show(link) + " exists and is not a link to a pseudo-terminal; give --link another path");
        }
        Cable cable = new Cable(console);
        // Asking tells the console to wait for this command after Ctrl-C, so that the content is saved.
        cable.stopped = console.cancelled();
        try (KitServer server = KitServer.start(kit, cable)) {
            console.tell("A virtual " + kit.board() + " is running. Type 1 or 2 to press a switch; Ctrl-C ends it.");
            Thread keyboard = new Thread(() -> obey(console, server, cable), "presses");
            keyboard.setDaemon(true);
            keyboard.start();
            while (!cable.stopped && !console.cancelled()) {
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        } finally {
            cable.relink(Optional.empty());
        }
        return cable.outcome();
    }

    private FlashImage content() throws InputException {
        Optional<Board> board = Optional.ofNullable(model)
                .map(word ->
                        Board.named(word).filter(Board::isKit).orElseThrow(() -> usage("--model is s0205 or s02g1")));
        if (contentFile == null || !Files.exists(contentFile)) {
            FlashImage blank = FlashImage.blank(board.orElse(Board.S0205));
            if (contentFile != null) {
                FlashFile.write(contentFile, blank);
            }
            return blank;
        }
        FlashImage content = FlashFile.read(contentFile);
        if (board.isPresent() && board.get() != content.board()) {
            throw usage("--model is " + board.get().word() + ", but --content is for "
                    + content.board().word());
        }
        return content;
    }

    /** Only a link that an earlier run left behind may be replaced. */
    private boolean isTerminalLink() {
        try {
            return Files.readSymbolicLink(link).toString().matches("/dev/(pts/|ttys)\\d+");
        } catch (IOException noLink) {
            return false;
        }
    }

    /** The end of the input does not end the kit, so that it can run in the background. */
    private static void obey(Console console, KitServer server, Cable cable) {
        Scanner words = new Scanner(console.in(), StandardCharsets.UTF_8);
        while (!cable.stopped && words.hasNext()) {
            String word = words.next();
            switch (word) {
                case "1", "2" -> server.press(Integer.parseInt(word));
                case "unplug" -> server.unplug();
                case "quit" -> cable.stopped = true;
                default -> console.tell("Type 1, 2, unplug or quit.");
            }
        }
    }

    /** Keeps the link and the content file up to date, and stops the kit when it cannot. */
    private final class Cable implements KitServer.Listener {
        private final Console console;
        private volatile boolean stopped;
        private volatile Optional<InputException> fileFailure = Optional.empty();
        private volatile Optional<KitException> portFailure = Optional.empty();

        Cable(Console console) {
            this.console = console;
        }

        @Override
        public void pluggedIn(Path terminal) {
            relink(Optional.of(terminal));
            console.print(terminal.toString());
        }

        @Override
        public void unplugging() {
            relink(Optional.empty());
            console.tell("Unplugged.");
        }

        @Override
        public void contentChanged(FlashImage content) {
            try {
                if (contentFile != null) {
                    FlashFile.write(contentFile, content);
                }
            } catch (InputException failure) {
                stop(failure);
            }
        }

        @Override
        public void failed(KitException failure) {
            portFailure = Optional.of(failure);
            stopped = true;
        }

        void relink(Optional<Path> terminal) {
            try {
                if (link != null && isTerminalLink()) {
                    Files.delete(link);
                }
                if (link != null && terminal.isPresent()) {
                    Files.createSymbolicLink(link, terminal.get());
                }
            } catch (IOException e) {
                stop(new InputException(
                        FileProblem.FILE_UNWRITABLE,
                        Place.wholeFile(link),
                        "the link cannot be made",
                        "choose a path in a folder that exists and that you can write"));
            }
        }

        private void stop(InputException failure) {
            fileFailure = Optional.of(failure);
            stopped = true;
        }

        ExitCode outcome() throws InputException, KitException {
            if (fileFailure.isPresent()) {
                throw fileFailure.get();
            }
            if (portFailure.isPresent()) {
                throw portFailure.get();
            }
            return console.cancelled() ? ExitCode.INTERRUPTED : ExitCode.DONE;
        }
    }
}
