package org.panelwright.flash;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/**
 * What a kit holds. The image and the block of an address are independent, and either may be erased. Bytes that are all
 * FFH count as erased however they got there, because a kit cannot tell the difference: that includes a 64x32 picture
 * that is all ink.
 */
public final class FlashImage {
    private final Board board;
    private final SortedMap<Address, BlockBytes> blocks;
    private final SortedMap<Address, PackedImage> images;

    private FlashImage(Builder builder) {
        board = builder.board;
        blocks = Collections.unmodifiableSortedMap(new TreeMap<>(builder.blocks));
        images = Collections.unmodifiableSortedMap(new TreeMap<>(builder.images));
    }

    public static Builder builder(Board board) {
        return new Builder(board);
    }

    public static FlashImage blank(Board board) {
        return builder(board).build();
    }

    public Builder toBuilder() {
        Builder builder = builder(board);
        builder.blocks.putAll(blocks);
        builder.images.putAll(images);
        return builder;
    }

    public Board board() {
        return board;
    }

    public Optional<SetupBlock> setup() {
        return blockBytes(Address.NONE)
                .filter(bytes -> bytes.belongsAt(Address.NONE))
                .map(SetupBlock::new);
    }

    /** Empty when the place is erased or holds no valid block; {@link #blockBytes} tells which. */
    public Optional<AttributeBlock> block(Address address) {
        return blockBytes(address).filter(bytes -> bytes.belongsAt(address)).flatMap(AttributeBlock::parse);
    }

    /** Whatever is in a block's place, valid or not, unless it is erased. 0000 is the setup block's place. */
    public Optional<BlockBytes> blockBytes(Address address) {
        return Optional.ofNullable(blocks.get(address));
    }

    public Optional<PackedImage> image(Address address) {
        return Optional.ofNullable(images.get(address));
    }

    /** The image that a switch shows at the address, which is all ink where the flash is erased. */
    public PackedImage shownImage(Address address) {
        return image(address).orElseGet(() -> PackedImage.erased(board));
    }

    /** Every block's place that is not erased, 0000 included. */
    public SortedMap<Address, BlockBytes> allBlockBytes() {
        return blocks;
    }

    public SortedMap<Address, PackedImage> allImages() {
        return images;
    }

    /** The addresses from 0001 up whose image or block is not erased, in order. */
    public List<Address> usedAddresses() {
        SortedSet<Address> used = new TreeSet<>(blocks.keySet());
        used.addAll(images.keySet());
        used.remove(Address.NONE);
        return List.copyOf(used);
    }

    public boolean isBlank() {
        return blocks.isEmpty() && images.isEmpty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FlashImage that
                && board == that.board
                && blocks.equals(that.blocks)
                && images.equals(that.images);
    }

    @Override
    public int hashCode() {
        return Objects.hash(board.name(), blocks, images);
    }

    @Override
    public String toString() {
        return board + " with " + images.size() + " images and blocks " + blocks.values();
    }

    /** A later value for a place replaces an earlier one. */
    public static final class Builder {
        private final Board board;
        private final SortedMap<Address, BlockBytes> blocks = new TreeMap<>();
        private final SortedMap<Address, PackedImage> images = new TreeMap<>();

        private Builder(Board board) {
            if (!board.isKit()) {
                throw new IllegalArgumentException(board + " has no flash");
            }
            this.board = board;
        }

        public Builder setup(SetupBlock setup) {
            return blockBytes(Address.NONE, setup.bytes());
        }

        public Builder block(AttributeBlock block) {
            return blockBytes(block.address(), BlockBytes.of(block.toBytes()));
        }

        public Builder blockBytes(Address address, BlockBytes bytes) {
            blocks.compute(address, (key, old) -> bytes.isErased() ? null : bytes);
            return this;
        }

        public Builder image(Address address, PackedImage image) {
            if (address.isNone() || image.board() != board) {
                throw new IllegalArgumentException(
                        "no image for " + image.board() + " fits " + board + " at " + address);
            }
            images.compute(address, (key, old) -> image.isErased() ? null : image);
            return this;
        }

        public FlashImage build() {
            return new FlashImage(this);
        }
    }
}
