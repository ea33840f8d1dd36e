package org.panelwright.deploy.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployResult;
import org.panelwright.deploy.DeployTargets;
import org.panelwright.deploy.Deployable;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.link.SerialLink;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.protocol.KitReport;
import org.panelwright.deploy.kit.virtual.Faults;
import org.panelwright.deploy.kit.virtual.KitServer;
import org.panelwright.deploy.kit.virtual.Pace;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** Through the serial library and pseudo-terminals that the tests make. */
@Timeout(60)
class SerialTest {
    private static final FlashImage DESIGN = Contents.busy(Board.S0205, 8, 1);

    @TempDir
    Path folder;

    private static KitServer serve(VirtualKit kit, KitServer.Listener listener) throws KitException {
        Assumptions.assumeTrue(File.separatorChar == '/', "needs pseudo-terminals");
        return KitServer.start(kit, listener);
    }

    private static VirtualKit blankKit(Faults faults) {
        return new VirtualKit(FlashImage.blank(Board.S0205), Reading.DEFAULT, faults, Pace.INSTANT);
    }

    private static DeployResult deploy(Path port) throws DeployException, InputException {
        return DeployTargets.serving(Board.S0205)
                .get(0)
                .deploy(Deployable.of(DESIGN), DeployOptions.DEFAULT.withEndpoint(port.toString()), Progress.NONE);
    }

    private static Reason failureOn(Path port) {
        return assertThrows(KitException.class, () -> deploy(port)).reason();
    }

    @Test
    void theTargetIsFoundAndFlashesAPortTwice() throws Exception {
        VirtualKit kit = blankKit(Faults.NONE);
        try (KitServer server = serve(kit, KitServer.Listener.NONE)) {
            assertEquals(FlashResult.Outcome.VERIFIED, ((FlashResult) deploy(server.path())).outcome());
            assertEquals(FlashResult.Outcome.UNCHANGED, ((FlashResult) deploy(server.path())).outcome());
        }
        assertEquals(DESIGN, Contents.heldBy(kit));
    }

    @Test
    void eachWayThatAPortFailsHasItsOwnReason() throws Exception {
        try (KitServer server = serve(blankKit(Faults.NONE.unpluggedAfter(1000)), KitServer.Listener.NONE)) {
            try (Link other = SerialLink.open(server.path().toString())) {
                assertEquals(Reason.PORT_BUSY, failureOn(Path.of(other.name())));
            }
            assertEquals(Reason.UNPLUGGED, failureOn(server.path()));
        }
        assertEquals(Reason.NO_SUCH_PORT, failureOn(folder.resolve("missing")));
        assertEquals(Reason.NOT_A_SERIAL_PORT, failureOn(Files.createFile(folder.resolve("notes"))));
    }

    @Test
    void detectionGoesByTheUsbIdAlone() throws KitException {
        Endpoint modem = new Endpoint("modem", "", Endpoint.Kind.OTHER);
        Endpoint kit = new Endpoint("kit", "", Endpoint.Kind.RECOGNISED);
        assertEquals("kit", KitPorts.detect(List.of(modem, kit)));
        assertEquals(
                Reason.NO_KIT_FOUND,
                assertThrows(KitException.class, () -> KitPorts.detect(List.of(modem)))
                        .reason());
        assertEquals(
                Reason.SEVERAL_KITS,
                assertThrows(KitException.class, () -> KitPorts.detect(List.of(kit, kit)))
                        .reason());
    }

    @Test
    void theMonitorFollowsAKitAcrossUnplugging() throws Exception {
        FlashImage content = Contents.ofBlocks(
                Board.S0205, "0001 0001 0000 0079 0000 0000 0000 FFFF", "0079 0079 0000 0000 0000 0000 0000 FFFF");
        KitEvent moved = new KitReport.Shown(1, new Address(0x79), false);
        List<KitEvent> events = new ArrayList<>();
        // A closed terminal's number can go to another process, so only a live one is ever opened.
        Queue<Path> terminals = new ConcurrentLinkedQueue<>();
        KitServer.Listener cable = new KitServer.Listener() {
            @Override
            public void pluggedIn(Path terminal) {
                terminals.add(terminal);
            }
        };
        try (KitServer server = serve(VirtualKit.holding(content, Reading.DEFAULT), cable)) {
            KitMonitor.Opener opener =
                    () -> SerialLink.open(Objects.requireNonNullElse(terminals.poll(), folder.resolve("missing"))
                            .toString());
            new KitMonitor(opener, (time, event) -> {
                        events.add(event);
                        if (event instanceof KitEvent.Connected) {
                            server.press(1);
                        } else if (event.equals(moved) && Collections.frequency(events, moved) == 1) {
                            server.unplug();
                        }
                    })
                    .run(new Progress() {
                        @Override
                        public boolean cancelled() {
                            return Collections.frequency(events, moved) == 2
                                    || Thread.currentThread().isInterrupted();
                        }
                    });
        }
        assertEquals(2, Collections.frequency(events, new KitReport.Pressed(1)));
        assertEquals(
                1,
                events.stream().filter(KitEvent.Disconnected.class::isInstance).count());
    }
}
