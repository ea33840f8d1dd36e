package org.panelwright.deploy.kit.protocol;

import java.util.List;
import java.util.Locale;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** The place of one record in a kit's flash. The block at 0000 is the setup block; there is no image there. */
public record Slot(Kind kind, Address address) implements Comparable<Slot> {
    public static final Slot SETUP = block(Address.NONE);

    /** The two records of an address. */
    public enum Kind {
        IMAGE,
        BLOCK
    }

    public Slot {
        if (kind == Kind.IMAGE && address.isNone()) {
            throw new IllegalArgumentException("there is no image at 0000");
        }
    }

    public static Slot image(Address address) {
        return new Slot(Kind.IMAGE, address);
    }

    public static Slot block(Address address) {
        return new Slot(Kind.BLOCK, address);
    }

    /** The one or two slots of an address. */
    public static List<Slot> at(Address address) {
        return address.isNone() ? List.of(SETUP) : List.of(image(address), block(address));
    }

    public int length(Board board) {
        return kind == Kind.IMAGE ? PackedImage.byteCount(board) : BlockBytes.LENGTH;
    }

    /** What a kit with this content reads here: FFH where it is erased. */
    public byte[] bytesIn(FlashImage content) {
        return kind == Kind.IMAGE
                ? content.shownImage(address).toBytes()
                : content.blockBytes(address).orElse(BlockBytes.ERASED).toBytes();
    }

    public boolean isUsedIn(FlashImage content) {
        return kind == Kind.IMAGE
                ? content.image(address).isPresent()
                : content.blockBytes(address).isPresent();
    }

    @Override
    public int compareTo(Slot other) {
        return address.equals(other.address) ? kind.compareTo(other.kind) : address.compareTo(other.address);
    }

    @Override
    public String toString() {
        return address.isNone()
                ? "the setup block at 0000"
                : "the " + kind.name().toLowerCase(Locale.ROOT) + " at " + address;
    }
}
