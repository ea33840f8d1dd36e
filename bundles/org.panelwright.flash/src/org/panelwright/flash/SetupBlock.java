package org.panelwright.flash;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panelwright.machine.hardware.Address;

/** The block at 0000: switch 2's start address, the contrast (brightness on an S02G1) and two customer bytes. */
public record SetupBlock(BlockBytes bytes) {
    public static final int CONTRAST_LIMIT = 7;

    public SetupBlock {
        if (!bytes.belongsAt(Address.NONE)) {
            throw new IllegalArgumentException("a setup block starts with 0000: " + bytes);
        }
    }

    public static SetupBlock of(Address secondStart, int contrast, int customer1, int customer2) {
        if (IntStream.of(contrast, customer1, customer2).anyMatch(value -> value < 0 || value > 0xFF)) {
            throw new IllegalArgumentException("contrast and customer values are single bytes");
        }
        return fromBytes(ByteBuffer.allocate(BlockBytes.LENGTH)
                .putShort(2, (short) secondStart.value())
                .put(4, (byte) contrast)
                .put(14, (byte) customer1)
                .put(15, (byte) customer2)
                .array());
    }

    public static SetupBlock fromBytes(byte[] bytes) {
        return new SetupBlock(BlockBytes.of(bytes));
    }

    /** Empty when the stored value is outside 0001 to 07FF. */
    public Optional<Address> secondStart() {
        int value = bytes.wordAt(2);
        return value == 0 || value > Address.COUNT ? Optional.empty() : Optional.of(new Address(value));
    }

    public int contrast() {
        return bytes.byteAt(4);
    }

    public int customer1() {
        return bytes.byteAt(14);
    }

    public int customer2() {
        return bytes.byteAt(15);
    }

    /** Whether the block keeps to the manual: values in range, reserved bytes zero. */
    public boolean isRegular() {
        return contrast() <= CONTRAST_LIMIT
                && secondStart()
                        .map(start -> equals(of(start, contrast(), customer1(), customer2())))
                        .orElse(false);
    }

    public byte[] toBytes() {
        return bytes.toBytes();
    }
}
