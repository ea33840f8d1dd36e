package org.panelwright.flash;

import java.util.Arrays;
import java.util.HexFormat;
import org.panelwright.machine.hardware.Address;

/** The 16 bytes of one block's place in flash, whether or not they mean anything. */
public final class BlockBytes {
    public static final int LENGTH = 16;
    public static final BlockBytes ERASED = of(HexFormat.of().parseHex("FF".repeat(LENGTH)));

    private final byte[] bytes;

    private BlockBytes(byte[] bytes) {
        this.bytes = bytes;
    }

    public static BlockBytes of(byte[] bytes) {
        if (bytes.length != LENGTH) {
            throw new IllegalArgumentException("a block has 16 bytes, not " + bytes.length);
        }
        return new BlockBytes(bytes.clone());
    }

    public int byteAt(int offset) {
        return bytes[offset] & 0xFF;
    }

    /** The two bytes from {@code offset}, high byte first. */
    public int wordAt(int offset) {
        return byteAt(offset) << 8 | byteAt(offset + 1);
    }

    /** Whether the bytes begin with this address. A kit acts on no other block, and can be sent no other. */
    public boolean belongsAt(Address address) {
        return wordAt(0) == address.value();
    }

    public boolean isErased() {
        return equals(ERASED);
    }

    public byte[] toBytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BlockBytes that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().formatHex(bytes);
    }
}
