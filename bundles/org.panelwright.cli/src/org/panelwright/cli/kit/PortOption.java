package org.panelwright.cli.kit;

import java.io.File;
import java.util.Optional;
import org.panelwright.cli.Console;
import org.panelwright.deploy.kit.KitPorts;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.machine.hardware.Board;
import picocli.CommandLine.Option;

/** Mixed into a command to give it {@code --port}. */
final class PortOption {
    @Option(
            names = {"-p", "--port"},
            paramLabel = "PORT",
            description =
                    "The kit's serial port, or 'virtual' for the built-in kit. By default, the port with a kit's USB id.")
    String given;

    /** A relative path is taken from the caller's directory; a bare name such as COM3 stays as it is. */
    Optional<String> name(Console console) {
        return Optional.ofNullable(given).map(port -> {
            File file = new File(console.directory().toFile(), port);
            boolean relative = !port.equals(VirtualLink.PORT) && !new File(port).isAbsolute() && file.exists();
            return relative && File.separatorChar == '/' ? file.getPath() : port;
        });
    }

    Link open(Console console, Optional<Board> board) throws KitException {
        return KitPorts.open(name(console), board);
    }
}
