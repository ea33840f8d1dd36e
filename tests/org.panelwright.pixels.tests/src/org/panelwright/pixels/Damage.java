package org.panelwright.pixels;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/** Seeded harm to a file's bytes. */
final class Damage {
    private Damage() {}

    @FunctionalInterface
    interface Use {
        void of(Path file) throws PictureException;
    }

    /** Every damaged copy must work or be refused with a message; any other exception fails the test. */
    static void survives(byte[] original, Path file, Use use) throws IOException {
        Random random = new Random(original.length);
        int refused = 0;
        for (int run = 0; run < 250; run++) {
            byte[] bytes =
                    Arrays.copyOf(original, run % 5 == 0 ? 1 + random.nextInt(original.length) : original.length);
            for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
            }
            try {
                use.of(Files.write(file, bytes));
            } catch (PictureException e) {
                assertFalse(e.remedy().isBlank() || e.problem().contains("Exception"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0);
    }
}
