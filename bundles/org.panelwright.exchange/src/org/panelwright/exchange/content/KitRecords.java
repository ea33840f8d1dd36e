package org.panelwright.exchange.content;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.files.Severity;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;

/** Sorts out the records that a kit cannot be sent, and those that the language cannot state. */
public final class KitRecords {
    /** How the fingerprint record that flashing leaves in a spare image begins. */
    private static final byte[] FINGERPRINT = "PANELWRIGHT1".getBytes(StandardCharsets.US_ASCII);

    /** The offsets of a block's end, press and jump addresses. */
    private static final List<Integer> LINKS = List.of(2, 6, 8, 10, 12);

    private KitRecords() {}

    /** The content as flashing would write it. */
    public static FlashImage writable(FlashImage content, Path source, List<Diagnostic> diagnostics) {
        Place place = Place.wholeFile(source);
        FlashImage.Builder kept = content.toBuilder();
        content.allImages().forEach((address, image) -> {
            if (content.blockBytes(address).isEmpty()
                    && Arrays.equals(image.toBytes(), 0, FINGERPRINT.length, FINGERPRINT, 0, FINGERPRINT.length)) {
                kept.image(address, PackedImage.erased(content.board()));
                diagnostics.add(new Diagnostic(
                        Severity.NOTE,
                        ExchangeProblem.LEFT_OUT,
                        place,
                        "the fingerprint record at 0x" + address + " is left out",
                        "flashing writes a new one"));
            }
        });
        content.allBlockBytes().forEach((address, block) -> {
            if (!block.belongsAt(address)) {
                kept.blockBytes(address, BlockBytes.ERASED);
                diagnostics.add(Diagnostic.warning(
                        ExchangeProblem.NOT_EXACT,
                        place,
                        "the block at 0x" + address + " (" + block + ") is left out: it does not begin with its own"
                                + " address, so a kit ignores it and cannot be sent it",
                        "keep this file if you need those bytes"));
            }
        });
        return kept.build();
    }

    /** The content with 0000 in place of each address past 07FF. */
    public static FlashImage expressible(FlashImage content, Path source, List<Diagnostic> diagnostics) {
        FlashImage.Builder kept = content.toBuilder();
        content.allBlockBytes().forEach((address, block) -> {
            if (!address.isNone() && content.block(address).isEmpty()) {
                ByteBuffer bytes = ByteBuffer.wrap(block.toBytes());
                List<Integer> wrong = LINKS.stream()
                        .filter(at -> block.wordAt(at) > Address.COUNT)
                        .toList();
                wrong.forEach(at -> bytes.putShort(at, (short) 0));
                kept.blockBytes(address, BlockBytes.of(bytes.array()));
                diagnostics.add(Diagnostic.warning(
                        ExchangeProblem.NOT_EXACT,
                        Place.wholeFile(source),
                        "the block at 0x%s names address 0x%04X, and a design cannot state one past 0x07FF, so it has 0 there"
                                .formatted(address, block.wordAt(wrong.get(0))),
                        "check that block in the design, where a comment gives its bytes"));
            }
        });
        return kept.build();
    }

    /** Whether the image's unused bits are clear, so that its picture says all there is to it. */
    public static boolean isPlain(PackedImage image) {
        return PackedImage.of(image.board(), image.toBitmap()).equals(image);
    }
}
