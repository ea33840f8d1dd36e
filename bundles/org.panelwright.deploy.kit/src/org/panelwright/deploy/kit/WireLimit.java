package org.panelwright.deploy.kit;

import java.time.Duration;
import java.util.Random;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.link.SerialLink;
import org.panelwright.deploy.kit.protocol.KitCommand;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.virtual.KitServer;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.files.InputException;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;

/**
 * A measurement of flashing speed: a full kit written without read-back, through the serial library and a
 * pseudo-terminal, to a blank virtual kit at the real pace.
 *
 * @param onPort from the first byte sent until the kit has restarted
 * @param limit what the design's write commands and their closing replies take on the wire
 */
public record WireLimit(Duration onPort, Duration limit) {
    /** Takes about a minute for an S0205 and two for an S02G1. */
    public static WireLimit measure(Board board) throws DeployException, InputException {
        FlashImage design = fullDesign(board);
        VirtualKit kit = VirtualKit.holding(FlashImage.blank(board), Reading.DEFAULT);
        Duration onPort;
        try (KitServer server = KitServer.start(kit, KitServer.Listener.NONE)) {
            try (Link link = SerialLink.open(server.path().toString())) {
                long start = System.nanoTime();
                Flasher.flash(
                        link, design, DeployOptions.DEFAULT.withVerify(false), Backup.defaultFolder(), Progress.NONE);
                onPort = Duration.ofNanos(System.nanoTime() - start);
            }
        }
        if (!kit.content().equals(design)) {
            throw new IllegalStateException("the measured flash did not write the design");
        }
        return new WireLimit(onPort, of(design));
    }

    /** The least time in which a design can be written, one command at a time. */
    public static Duration of(FlashImage design) {
        FlashImage content = Flasher.writable(design);
        return Reach.slots(content).stream()
                .filter(slot -> slot.isUsedIn(content))
                .map(slot -> KitCommand.write(content.board(), slot, slot.bytesIn(content)))
                .map(command -> command.sendTime().plus(KitConnection.REPLY_BYTE))
                .reduce(Duration.ZERO, Duration::plus);
    }

    public double ratio() {
        return (double) onPort.toNanos() / limit.toNanos();
    }

    static FlashImage fullDesign(Board board) {
        Random random = new Random(0);
        Backlight white = Backlight.steady(new BacklightCode(0xFF));
        FlashImage.Builder builder = FlashImage.builder(board).setup(SetupBlock.of(Address.LAST, 4, 0, 0));
        byte[] pixels = new byte[PackedImage.byteCount(board)];
        for (int value = 1; value <= Address.COUNT; value++) {
            Address address = new Address(value);
            random.nextBytes(pixels);
            builder.image(address, PackedImage.fromBytes(board, pixels));
            builder.block(new AttributeBlock(address, address, Timers.STOPPED, Targets.NONE, Targets.NONE, white));
        }
        return builder.build();
    }
}
