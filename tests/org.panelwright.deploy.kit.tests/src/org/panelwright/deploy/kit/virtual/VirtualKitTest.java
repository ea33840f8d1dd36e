package org.panelwright.deploy.kit.virtual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.panelwright.deploy.kit.Contents;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** Expected bytes and times come from the manuals. */
class VirtualKitTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final String STILL_2 = "0002 0002 0000 0000 0000 0000 0000 3333";

    private VirtualKit kit;

    private void start(Board board, Reading reading, String... blocks) {
        kit = VirtualKit.holding(Contents.ofBlocks(board, blocks), reading);
    }

    private void startQuietly(Board board, Reading reading, String... blocks) {
        start(board, reading, blocks);
        output(10);
    }

    private String output(int millis) {
        kit.advance(Duration.ofMillis(millis));
        return HEX.formatHex(kit.collect(10_000));
    }

    private void send(String raw, String ascii) {
        kit.send(HEX.parseHex(raw));
        kit.send(ascii.getBytes(StandardCharsets.US_ASCII));
    }

    private String answer(String raw, String ascii) {
        send(raw, ascii);
        return output(900);
    }

    private static String data(String ascii) {
        return "61 " + HEX.formatHex(ascii.getBytes(StandardCharsets.US_ASCII)) + " 79";
    }

    private List<Integer> addressesEvery(int millis, int count) {
        List<Integer> seen = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            seen.add(kit.address(1).value());
            kit.advance(Duration.ofMillis(millis));
        }
        return seen;
    }

    @Test
    void powersUpWhiteAtOneAndTwoUnlessTheSetupSaysOtherwise() {
        start(Board.S0205, Reading.DEFAULT);
        assertEquals("11 FF 00 01 FE 00 02", output(10));
        assertEquals(Backlight.steady(new BacklightCode(0xFF)), kit.backlight(1));
        assertEquals(4, kit.level());
        start(Board.S0205, Reading.DEFAULT.with(Reading.Reports.ASCII), "0000 0179 06 0000000000000000000000");
        assertEquals("11 FF 30 30 30 31 FE 30 31 37 39", output(10));
        assertEquals(6, kit.level());
    }

    @Test
    void answersAsTheManualSays() {
        startQuietly(Board.S0205, Reading.DEFAULT);
        assertEquals("61", answer("01", ""));
        assertEquals("", answer("02 1F 30 FF", ""));
        assertEquals("61 51 53 30 32 30 35 31 30 79", answer("26 52 58", ""));
        assertEquals("61 79", answer("27 4F", "07"));
        assertEquals(7, kit.level());
        assertEquals("61 6E", answer("27 4F", "08"));
        assertEquals("61 6E", answer("20", ""));
        assertEquals("61 6E", answer("29 51", "0000"));
        assertEquals("61 6E", answer("2B 51", "0800"));
        assertEquals("61 6E", answer("2C", "c3"));
        assertEquals("61 79", answer("2C", "C303330F"));
        assertEquals(new Backlight(new BacklightCode(0x33), new BacklightCode(0x0F)), kit.backlight(2));
    }

    @Test
    void theLargerKitHasItsOwnCodes() {
        startQuietly(Board.S02G1, Reading.DEFAULT.with(Reading.BlockRead.AS_PRINTED));
        assertEquals("61 52 53 30 32 47 31 31 30 79", answer("26 52 58", ""));
        assertEquals("61 79", answer("27 4E", "02"));
        assertEquals("61 6E", answer("27 4F", "02"));
        assertEquals("61 6E", answer("2B 52", "0001"));
        assertEquals(data("FF".repeat(16)), answer("2B 56", "0001"));
        assertEquals("61 79", answer("28 52", "0001" + "00".repeat(7) + "01" + "00".repeat(248)));
        answer("24", "");
        assertEquals(Bitmap.of(new Size(64, 32), (x, y) -> x + y == 0), kit.picture(1));
    }

    @Test
    void aWriteOnlyClearsBitsAndOnlyAnEraseSetsThem() {
        startQuietly(Board.S0205, Reading.DEFAULT);
        assertEquals("61 79", answer("28 51", "07FF" + "F0".repeat(120)));
        assertEquals("61 79", answer("28 51", "07FF" + "3C".repeat(120)));
        assertEquals(data("30".repeat(120)), answer("29 51", "07FF"));
        assertEquals("61 79", answer("21 55 AA 52 52", ""));
        assertEquals(data("FF".repeat(120)), answer("29 51", "07FF"));
    }

    @Test
    void aCommandIsGivenUpAfter100Milliseconds() {
        startQuietly(Board.S0205, Reading.DEFAULT);
        send("27 4F", "0");
        assertEquals("61", output(99));
        assertEquals("6E", output(3));
    }

    @Test
    void theWireHasItsRealPace() {
        startQuietly(Board.S0205, Reading.DEFAULT);
        send("28 51", "0001" + "00".repeat(120));
        assertEquals("61", output(21));
        assertEquals("79", output(1));
        send("29 51", "0001");
        assertFalse(output(120).endsWith("79"));
        assertTrue(output(2).endsWith("79"));
    }

    @Test
    void aLoopRunsOnTheBlockItWasEnteredAt() {
        start(
                Board.S0205,
                Reading.DEFAULT,
                "0001 0001 0000 0006 0000 0000 0000 FFFF",
                "0006 000A 02FF 0007 0000 0000 0000 C3C3",
                "0007 000A 0180 0001 0000 0000 0000 3303");
        kit.press(1);
        assertEquals(List.of(6, 7, 8, 9, 10, 6), addressesEvery(510, 6));
        assertEquals(new Backlight(new BacklightCode(0x33), new BacklightCode(0x03)), kit.backlight(1));
        kit.press(1);
        assertEquals(List.of(7, 8, 9, 10, 7), addressesEvery(128, 5));
    }

    @Test
    void pressesAreReportedEvenWhenTheyDoNothing() {
        startQuietly(
                Board.S0205,
                Reading.DEFAULT.with(Reading.Releases.B1_B2),
                "0001 0001 0000 0002 0009 0000 0000 FFFF",
                STILL_2);
        assertEquals("61 79", answer("26 51 5A", ""));
        kit.press(1);
        assertEquals("81 B1", output(10));
        assertEquals("61 11 FF 00 01 FE 00 02", answer("24", ""));
        kit.press(1);
        assertEquals("81 FF 00 02 B1", output(10));
    }

    @Test
    void ofTwoTimersThatEndTogetherTheFirstSwitchWins() {
        start(
                Board.S0205,
                Reading.DEFAULT,
                "0001 0001 0A0A 0000 0000 0003 0004 FFFF",
                "0002 0002 0A0A 0000 0000 0001 0001 FFFF",
                "0003 0003 0000 0000 0000 0000 0000 FFFF",
                "0004 0004 0105 0000 0000 0000 0003 FFFF");
        kit.advance(Duration.ofMillis(100));
        assertEquals(List.of(new Address(3), new Address(4)), List.of(kit.address(1), kit.address(2)));
        kit.advance(Duration.ofMillis(5));
        assertEquals(new Address(3), kit.address(2));
    }

    @Test
    void theReadingsDifferWhereTheManualIsOpen() {
        String[] blocks = {
            "0001 0002 010A 0000 0000 0000 0003 FFFF",
            "0002 0002 0000 0000 0000 0003 0000 FFFF",
            "0003 0003 0000 0000 0000 0000 0000 FFFF"
        };
        start(Board.S0205, Reading.DEFAULT, blocks);
        assertEquals(List.of(1, 2, 1), addressesEvery(10, 3));
        start(Board.S0205, Reading.DEFAULT.with(Reading.OwnLoop.STOPS), blocks);
        assertEquals(List.of(1, 2, 2), addressesEvery(10, 3));
        start(Board.S0205, Reading.DEFAULT.with(Reading.Jumps.LAST_BLOCK).withTimerUnit(Duration.ofMillis(2)), blocks);
        assertEquals(List.of(1, 2, 3), addressesEvery(20, 3));
        assertEquals(24, Set.copyOf(Reading.all()).size());
    }

    @Test
    void noByteStreamLeavesItDeaf() {
        Random random = new Random(5);
        byte[] likely = "!$&'()*+,-QRNOXZV0000017FA".getBytes(StandardCharsets.US_ASCII);
        for (int round = 0; round < 300; round++) {
            kit = VirtualKit.holding(Contents.busy(Board.S0205, 3, round), Reading.DEFAULT);
            for (int burst = 0; burst < 60; burst++) {
                byte[] bytes = new byte[random.nextInt(40)];
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = random.nextInt(9) == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
                }
                kit.send(bytes);
                output(random.nextInt(8));
            }
            output(3000);
            answer("26 51 5A", "");
            assertEquals("61", answer("01", ""), "round " + round);
        }
    }
}
