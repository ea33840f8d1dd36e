package org.panelwright.flash;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

class FlashFileTest {
    private static final Path NAME = Path.of("kit.flash");

    @Test
    void theLayoutIsTheDocumentedOne() {
        FlashImage image = FlashImage.builder(Board.S0205)
                .setup(SetupBlock.of(new Address(2), 4, 0, 0))
                .image(new Address(0x0102), PackedImage.fromBytes(Board.S0205, new byte[120]))
                .build();
        String header = "895057464C4153480D0A1A0A" + "0001" + "5330323035" + "0001" + "0001";
        String records = "0000" + "0000000204" + "00".repeat(11) + "0102" + "00".repeat(120);
        assertArrayEquals(resealed(HexFormat.of().parseHex(header + records + "00000000")), FlashFile.encode(image));
    }

    @Test
    void anyContentComesBackFromItsFile(@TempDir Path folder) throws InputException {
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            FlashImage image = arbitrary(random);
            FlashFile.write(folder.resolve(NAME), image);
            assertEquals(image, FlashFile.read(folder.resolve(NAME)));
        }
    }

    @Test
    void refusalsNameTheFileAndTheCause() {
        byte[] good = FlashFile.encode(arbitrary(new Random(2)));
        byte[] newer = good.clone();
        newer[13] = 2;
        byte[] flipped = good.clone();
        flipped[30] ^= 1;
        String text = new String(good, StandardCharsets.ISO_8859_1);
        assertRefused(FlashProblem.FLASH_FILE_TOO_NEW, "format 2", newer);
        assertRefused(FlashProblem.FLASH_FILE_DAMAGED, "checksum", flipped);
        assertRefused(FlashProblem.FLASH_FILE_DAMAGED, "promises", Arrays.copyOf(good, good.length - 1));
        assertRefused(FlashProblem.FLASH_FILE_DAMAGED, "empty", new byte[0]);
        assertRefused(FlashProblem.FLASH_FILE_DAMAGED, "as text", text.getBytes(StandardCharsets.UTF_8));
        assertRefused(FlashProblem.FLASH_FILE_DAMAGED, "as text", text.getBytes(StandardCharsets.UTF_16));
        assertRefused(
                FlashProblem.NOT_A_FLASH_FILE, "not a .flash", "panel A on s0205".getBytes(StandardCharsets.UTF_8));
    }

    /** Half of the damaged files get a fresh checksum, so that the damage reaches the record reader. */
    @Test
    void damageIsRefusedOrReadExactly() {
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 20_000; i++) {
            byte[] good = FlashFile.encode(arbitrary(random));
            byte[] bytes =
                    random.nextInt(4) == 0 ? Arrays.copyOf(good, 4 + random.nextInt(good.length + 9)) : good.clone();
            for (int changes = random.nextInt(4); changes > 0; changes--) {
                bytes[random.nextInt(random.nextBoolean() ? Math.min(44, bytes.length) : bytes.length)] =
                        (byte) random.nextInt();
            }
            boolean reseal = random.nextBoolean();
            try {
                assertArrayEquals(reseal ? resealed(bytes) : good, FlashFile.encode(FlashFile.decode(NAME, bytes)));
            } catch (InputException refusal) {
                assertFalse(Arrays.equals(good, bytes));
                refused++;
            }
        }
        assertTrue(refused > 10_000 && refused < 19_000, "refused " + refused);
    }

    private static void assertRefused(FlashProblem code, String words, byte[] content) {
        Diagnostic refusal = assertThrows(InputException.class, () -> FlashFile.decode(NAME, content))
                .diagnostics()
                .get(0);
        assertEquals(code, refusal.code());
        assertEquals(NAME, refusal.place().file());
        assertTrue(refusal.problem().contains(words), refusal.problem());
    }

    private static byte[] resealed(byte[] file) {
        CRC32 crc = new CRC32();
        crc.update(file, 0, file.length - 4);
        return ByteBuffer.wrap(file)
                .putInt(file.length - 4, (int) crc.getValue())
                .array();
    }

    private static FlashImage arbitrary(Random random) {
        Board board = random.nextBoolean() ? Board.S0205 : Board.S02G1;
        FlashImage.Builder builder = FlashImage.builder(board);
        byte[] block = new byte[16];
        byte[] image = new byte[PackedImage.byteCount(board)];
        for (int records = 1 + random.nextInt(4); records > 0; records--) {
            random.nextBytes(block);
            random.nextBytes(image);
            builder.blockBytes(new Address(random.nextInt(2048)), BlockBytes.of(block));
            builder.image(new Address(1 + random.nextInt(2047)), PackedImage.fromBytes(board, image));
        }
        return builder.build();
    }
}
