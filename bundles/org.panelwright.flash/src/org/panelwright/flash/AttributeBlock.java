package org.panelwright.flash;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;

/** What a switch does while it is at an address: its loop, its timer, where it goes next, and its LED codes. */
public record AttributeBlock(
        Address address, Address end, Timers timers, Targets press, Targets jump, Backlight backlight) {
    public AttributeBlock {
        if (address.isNone()) {
            throw new IllegalArgumentException("address 0000 holds the setup block");
        }
    }

    /** Empty for the setup block, and where one of the six addresses is out of range. */
    public static Optional<AttributeBlock> parse(BlockBytes bytes) {
        if (bytes.wordAt(0) == 0 || IntStream.of(0, 2, 6, 8, 10, 12).anyMatch(at -> bytes.wordAt(at) > Address.COUNT)) {
            return Optional.empty();
        }
        return Optional.of(new AttributeBlock(
                new Address(bytes.wordAt(0)),
                new Address(bytes.wordAt(2)),
                new Timers(bytes.byteAt(4), bytes.byteAt(5)),
                new Targets(new Address(bytes.wordAt(6)), new Address(bytes.wordAt(8))),
                new Targets(new Address(bytes.wordAt(10)), new Address(bytes.wordAt(12))),
                new Backlight(new BacklightCode(bytes.byteAt(14)), new BacklightCode(bytes.byteAt(15)))));
    }

    public byte[] toBytes() {
        return ByteBuffer.allocate(BlockBytes.LENGTH)
                .putShort((short) address.value())
                .putShort((short) end.value())
                .put((byte) timers.timer1())
                .put((byte) timers.timer2())
                .putShort((short) press.first().value())
                .putShort((short) press.second().value())
                .putShort((short) jump.first().value())
                .putShort((short) jump.second().value())
                .put((byte) backlight.on().value())
                .put((byte) backlight.off().value())
                .array();
    }
}
