package org.panelwright.deploy.kit;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.protocol.Slot;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/**
 * The record that says Panelwright wrote a kit's content. It lies in the image of a spare address, which has no block and
 * so can never be entered. The signature is written straight after the erase; the content's SHA-256, its fingerprint, is
 * programmed into the bytes after it only when everything has been verified.
 */
record Mark(Slot slot, PackedImage image) {
    private static final byte[] SIGNATURE = "PANELWRIGHT1".getBytes(StandardCharsets.US_ASCII);
    private static final int DIGEST_LENGTH = 32;

    /** How many used addresses at the top of the flash are passed in looking for a mark. */
    private static final int SEARCH_DEPTH = 16;

    /** The highest address that the content neither uses nor refers to. */
    static Optional<Slot> spareSlot(FlashImage content) {
        Set<Address> taken = Reach.of(content);
        return IntStream.iterate(Address.COUNT, value -> value > 0, value -> value - 1)
                .mapToObj(Address::new)
                .filter(address -> !taken.contains(address))
                .findFirst()
                .map(Slot::image);
    }

    static Mark started(Board board, Slot slot) {
        return holding(board, slot, new byte[0]);
    }

    static Mark complete(FlashImage content, Slot slot) {
        try {
            return holding(
                    content.board(), slot, MessageDigest.getInstance("SHA-256").digest(FlashFile.encode(content)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** The same mark with every bit of its fingerprint cleared: the content has been changed by other means. */
    Mark voided() {
        return holding(image.board(), slot, new byte[DIGEST_LENGTH]);
    }

    boolean isVoid() {
        return equals(voided());
    }

    /** Looks in the likely slot, then at the highest address without a block. */
    static Optional<Mark> find(KitConnection kit, Optional<Slot> likely) throws DeployException {
        Optional<Mark> found = likely.isPresent() ? read(kit, likely.get()) : Optional.empty();
        for (int depth = 0; found.isEmpty() && depth < SEARCH_DEPTH; depth++) {
            Address address = Address.LAST.plus(-depth);
            if (BlockBytes.of(kit.read(Slot.block(address))).isErased()) {
                return likely.equals(Optional.of(Slot.image(address))) ? found : read(kit, Slot.image(address));
            }
        }
        return found;
    }

    /** A mark is about one flashing. Carried along in a file, it would vouch for content that it was not made for. */
    static FlashImage strip(FlashImage content) {
        FlashImage.Builder builder = content.toBuilder();
        content.allImages().forEach((address, image) -> {
            if (content.blockBytes(address).isEmpty() && isSigned(image)) {
                builder.image(address, PackedImage.erased(content.board()));
            }
        });
        return builder.build();
    }

    private static Optional<Mark> read(KitConnection kit, Slot slot) throws DeployException {
        return Optional.of(PackedImage.fromBytes(kit.board(), kit.read(slot)))
                .filter(Mark::isSigned)
                .map(image -> new Mark(slot, image));
    }

    private static boolean isSigned(PackedImage image) {
        return Arrays.equals(image.toBytes(), 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    private static Mark holding(Board board, Slot slot, byte[] digest) {
        byte[] bytes = PackedImage.erased(board).toBytes();
        ByteBuffer.wrap(bytes).put(SIGNATURE).put(digest);
        return new Mark(slot, PackedImage.fromBytes(board, bytes));
    }
}
