package org.panelwright.deploy.kit.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;

class ProtocolTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final List<KitReport> reports = new ArrayList<>();
    private final List<Integer> replies = new ArrayList<>();
    private final StreamDecoder decoder = new StreamDecoder(reports::add, replies::add);

    /** A device that is no kit: it sends what the supplier gives, every 5 ms. */
    private static final class Stranger implements Link {
        private final Supplier<byte[]> talk;
        private final Set<String> received = new HashSet<>();
        private Duration now = Duration.ZERO;

        Stranger(Supplier<byte[]> talk) {
            this.talk = talk;
        }

        @Override
        public String name() {
            return "ttyTEST";
        }

        @Override
        public void write(byte[] bytes) {
            received.add(HEX.formatHex(bytes));
        }

        @Override
        public int read(byte[] buffer, Duration timeout) {
            now = now.plusMillis(5);
            byte[] bytes = talk.get();
            System.arraycopy(bytes, 0, buffer, 0, bytes.length);
            return bytes.length;
        }

        @Override
        public Duration now() {
            return now;
        }

        @Override
        public void close() {}
    }

    private void decode(String hex) {
        for (byte each : HEX.parseHex(hex)) {
            decoder.accept(each & 0xFF);
        }
    }

    @Test
    void commandsAreTheManualsBytes() {
        Backlight red = new Backlight(new BacklightCode(0xC3), new BacklightCode(0x03));
        assertEquals("21 55 AA 52 52", KitCommand.ERASE.toString());
        assertEquals("26 51 5A", KitCommand.DISABLE.toString());
        assertEquals("27 4F 30 35", KitCommand.level(Board.S0205, 5).toString());
        assertEquals("27 4E 30 35", KitCommand.level(Board.S02G1, 5).toString());
        assertEquals(
                "2D 30 30 35 41 30 37 46 46",
                KitCommand.show(new Address(0x5A), Address.LAST).toString());
        assertEquals(
                "2C 43 33 30 33 43 33 30 33", KitCommand.backlights(red, red).toString());
        assertEquals(
                "29 52 30 30 30 31",
                KitCommand.read(Board.S02G1, Slot.image(Address.FIRST)).toString());
        assertEquals(
                "2B 51 30 30 30 30", KitCommand.read(Board.S0205, Slot.SETUP).toString());
        assertEquals(
                "2A 51" + " 30".repeat(32),
                KitCommand.write(Board.S0205, Slot.SETUP, new byte[16]).toString());
        assertEquals(
                "28 51 30 37 46 46" + " 46".repeat(240),
                KitCommand.write(
                                Board.S0205,
                                Slot.image(Address.LAST),
                                PackedImage.erased(Board.S0205).toBytes())
                        .toString());
    }

    @Test
    void rawAddressesAreNeverTakenForReplies() {
        decode("FF 00 79 61 FE 07 6E 83 FF 01 11 B2 FE 30 30 36 31 79 11");
        assertEquals(List.of(0x61, 0x79), replies);
        assertEquals(
                List.of(
                        new KitReport.Shown(1, new Address(0x79), false),
                        new KitReport.Shown(2, new Address(0x76E), false),
                        new KitReport.TimerEnded(1),
                        new KitReport.Shown(1, new Address(0x111), false),
                        new KitReport.Released(2, false),
                        new KitReport.Shown(2, new Address(0x61), true),
                        new KitReport.Started()),
                reports);
        assertEquals("FE 30 30 36 31", reports.get(5).hex());
    }

    @Test
    void aReportThatLostAByteIsNoReplyEither() {
        decode("00 79 FF 79");
        assertEquals(List.of(StreamDecoder.BROKEN, StreamDecoder.BROKEN), replies);
    }

    @Test
    void theDecoderRecoversFromAnyBytes() {
        Random random = new Random(7);
        for (int round = 0; round < 20_000; round++) {
            random.ints(random.nextInt(12), 0, 300)
                    .forEach(value -> decoder.accept(value > 255 ? value % 2 * 0xCF + 0x30 : value));
            reports.clear();
            decode("81 81 82");
            assertEquals(new KitReport.Pressed(2), reports.get(reports.size() - 1));
        }
    }

    @ParameterizedTest
    @CsvSource({"'', no kit answers", "'$GPGGA,1235', does not answer like a kit", "aPC320110y, calls itself C3201"})
    void anotherDeviceIsOnlyAskedWhatItIs(String says, String message) {
        Stranger device = new Stranger(() -> says.getBytes(StandardCharsets.US_ASCII));
        KitException failure = assertThrows(KitException.class, () -> KitConnection.open(device, Progress.NONE));
        assertEquals(Reason.NOT_A_KIT, failure.reason());
        assertTrue(failure.problem().contains(message), failure.problem());
        assertEquals(Set.of("26 52 58"), device.received);
        assertTrue(device.now.toSeconds() < 3);
    }

    @Test
    void noiseAfterTheIdentityEndsInAFailureWithinSeconds() throws DeployException {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Queue<byte[]> first = new ArrayDeque<>(List.of(HEX.parseHex("61 51 53 30 32 30 35 31 30 79")));
            Stranger device = new Stranger(() -> {
                byte[] noise = new byte[random.nextInt(20)];
                random.nextBytes(noise);
                return first.isEmpty() ? noise : first.remove();
            });
            KitConnection kit = KitConnection.open(device, Progress.NONE);
            assertThrows(KitException.class, () -> kit.read(Slot.image(Address.FIRST)));
            assertTrue(device.now.toSeconds() < 5);
        }
    }
}
