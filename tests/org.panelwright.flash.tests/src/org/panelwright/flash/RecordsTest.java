package org.panelwright.flash;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Bitmap;

/** Expected bytes are worked out from the tables of the kits' manuals. */
class RecordsTest {
    @Test
    void blockFieldsFollowTheManualsOrderHighByteFirst() {
        AttributeBlock block = new AttributeBlock(
                new Address(0x0106),
                new Address(0x010A),
                new Timers(0x02, 0xFF),
                new Targets(new Address(0x0011), new Address(0x0722)),
                new Targets(new Address(0x0333), new Address(0x07FF)),
                new Backlight(new BacklightCode(0xC3), new BacklightCode(0x03)));
        byte[] expected = HexFormat.of().parseHex("0106" + "010A" + "02FF" + "00110722" + "033307FF" + "C303");
        assertArrayEquals(expected, block.toBytes());
        assertEquals(Optional.of(block), AttributeBlock.parse(BlockBytes.of(expected)));
    }

    @Test
    void setupBlockEndsWithTheCustomerBytes() {
        SetupBlock setup = SetupBlock.of(new Address(0x0123), 5, 0xAB, 0xCD);
        assertArrayEquals(HexFormat.of().parseHex("0000012305" + "00".repeat(9) + "ABCD"), setup.toBytes());
        assertTrue(setup.isRegular());
    }

    @Test
    void anySetupBytesAreKept() {
        byte[] odd = HexFormat.of().parseHex("0000FFFF09" + "5A".repeat(11));
        SetupBlock setup = SetupBlock.fromBytes(odd);
        assertArrayEquals(odd, setup.toBytes());
        assertEquals(Optional.empty(), setup.secondStart());
        assertFalse(setup.isRegular());
    }

    @ParameterizedTest
    @CsvSource({
        "S0205, 0, 0, 1, 128", "S0205, 35, 0, 5, 16", "S0205, 0, 23, 116, 128", "S0205, 35, 23, 120, 16",
        "S02G1, 0, 0, 8, 1", "S02G1, 63, 0, 1, 128", "S02G1, 0, 31, 256, 1", "S02G1, 9, 1, 15, 2"
    })
    void aPixelIsOneBitOfOneByte(Board board, int left, int top, int byteNumber, int value) {
        Bitmap dot = Bitmap.of(PackedImage.size(board), (x, y) -> x == left && y == top);
        byte[] expected = new byte[board == Board.S0205 ? 120 : 256];
        expected[byteNumber - 1] = (byte) value;
        assertArrayEquals(expected, PackedImage.of(board, dot).toBytes());
        assertEquals(dot, PackedImage.fromBytes(board, expected).toBitmap());
    }

    @Test
    void bytesThatAreNoValidBlockAreKeptButNotOffered() {
        BlockBytes outOfRange = BlockBytes.of(HexFormat.of().parseHex("0001FFFF" + "00".repeat(12)));
        BlockBytes misplaced = BlockBytes.of(HexFormat.of().parseHex("00070007" + "00".repeat(12)));
        FlashImage image = FlashImage.builder(Board.S0205)
                .blockBytes(new Address(1), outOfRange)
                .blockBytes(new Address(2), misplaced)
                .build();
        assertEquals(List.of(new Address(1), new Address(2)), image.usedAddresses());
        assertEquals(Optional.empty(), image.block(new Address(1)));
        assertEquals(Optional.empty(), image.block(new Address(2)));
        assertEquals(Optional.of(misplaced), image.blockBytes(new Address(2)));
    }

    @Test
    void aPictureOfAllOnesEqualsErasedFlash() {
        Bitmap ink = Bitmap.blank(PackedImage.size(Board.S02G1)).inverted();
        FlashImage image = FlashImage.builder(Board.S02G1)
                .image(Address.FIRST, PackedImage.of(Board.S02G1, ink))
                .build();
        assertEquals(FlashImage.blank(Board.S02G1), image);
        assertEquals(ink, image.shownImage(Address.FIRST).toBitmap());
    }
}
