package org.panelwright.deploy.kit;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;

/** Flash contents for tests. */
public final class Contents {
    private Contents() {}

    /** Blocks given as hex, with spaces at will, each with an image made from its address. */
    public static FlashImage ofBlocks(Board board, String... blocks) {
        FlashImage.Builder builder = FlashImage.builder(board);
        for (String hex : blocks) {
            BlockBytes block = BlockBytes.of(HexFormat.of().parseHex(hex.replace(" ", "")));
            Address address = new Address(block.wordAt(0));
            builder.blockBytes(address, block);
            if (!address.isNone()) {
                builder.image(address, noise(board, new Random(address.value())));
            }
        }
        return builder.build();
    }

    /** A run of addresses from 0001 with running timers, and one address whose report looks like a reply. */
    public static FlashImage busy(Board board, int run, long seed) {
        Random random = new Random(seed);
        List<Address> addresses = new ArrayList<>();
        IntStream.rangeClosed(1, run).mapToObj(Address::new).forEach(addresses::add);
        Address pinned = new Address(0x100 + new int[] {0x61, 0x6E, 0x79, 0x11}[random.nextInt(4)]);
        addresses.add(pinned);
        FlashImage.Builder builder = FlashImage.builder(board).setup(SetupBlock.of(pinned, 3, random.nextInt(256), 1));
        for (Address address : addresses) {
            Targets targets = new Targets(addresses.get(random.nextInt(addresses.size())), Address.NONE);
            Backlight leds = Backlight.steady(new BacklightCode(random.nextInt(256)));
            builder.block(new AttributeBlock(
                    address, address, new Timers(1, 1 + random.nextInt(40)), targets, Targets.NONE, leds));
            builder.image(address, noise(board, random));
        }
        return builder.build();
    }

    /** Its first byte is zero, so a first byte that never programs shows. */
    public static PackedImage noise(Board board, Random random) {
        byte[] bytes = new byte[PackedImage.byteCount(board)];
        random.nextBytes(bytes);
        bytes[0] = 0;
        return PackedImage.fromBytes(board, bytes);
    }

    /** What the kit holds apart from the image at 07FF, where these contents get their fingerprint. */
    public static FlashImage heldBy(VirtualKit kit) {
        return kit.content().toBuilder()
                .image(Address.LAST, PackedImage.erased(kit.board()))
                .build();
    }
}
