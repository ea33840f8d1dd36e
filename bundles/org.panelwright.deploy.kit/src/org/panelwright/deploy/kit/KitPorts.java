package org.panelwright.deploy.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.link.SerialLink;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.UserDirectory;
import org.panelwright.machine.hardware.Board;

/** Lists the ports that a kit could be on, and opens one. */
public final class KitPorts {
    private KitPorts() {}

    /** The serial ports, likely kits first, and then the built-in virtual kit. Nothing is sent to any. */
    public static List<Endpoint> list() throws KitException {
        List<Endpoint> endpoints = new ArrayList<>(SerialLink.list());
        endpoints.add(new Endpoint(VirtualLink.PORT, "the built-in virtual kit", Endpoint.Kind.VIRTUAL));
        return endpoints;
    }

    /**
     * Opens the named port, or else the only one with the kit's USB id.
     *
     * @param board the model that the built-in virtual kit is to be; when empty, it stays as it was last flashed
     */
    public static Link open(Optional<String> port, Optional<Board> board) throws KitException {
        String name = port.isPresent() ? port.get() : detect(SerialLink.list());
        return name.equals(VirtualLink.PORT)
                ? BuiltInKit.open(UserDirectory.data().resolve("virtual-kit.flash"), board)
                : SerialLink.open(name);
    }

    /** Goes by the USB id alone: a byte sent to some other device could do harm. */
    static String detect(List<Endpoint> ports) throws KitException {
        List<String> kits = ports.stream()
                .filter(port -> port.kind() == Endpoint.Kind.RECOGNISED)
                .map(Endpoint::id)
                .toList();
        if (kits.isEmpty()) {
            throw new KitException(
                    Reason.NO_KIT_FOUND,
                    "no port has a kit's USB id (04D8:00DF)",
                    "plug the kit in, name its port with --port (`panelwright ports` lists them), or try --port virtual");
        }
        if (kits.size() > 1) {
            throw new KitException(
                    Reason.SEVERAL_KITS,
                    "several ports have a kit's USB id: " + String.join(", ", kits),
                    "choose one with --port");
        }
        return kits.get(0);
    }
}
