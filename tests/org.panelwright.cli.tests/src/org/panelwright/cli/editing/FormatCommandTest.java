package org.panelwright.cli.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.cli.Outcome;

class FormatCommandTest {
    private static final String MESSY = "panel  P on s0205 // 20°C\r\nstate A{}";
    private static final String TIDY = "panel P on s0205 // 20°C\r\nstate A {}\r\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
    void keepsTheEncodingAndLineEnds(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path file = Files.writeString(folder.resolve("a.panel"), mark + MESSY, charset);
        assertEquals(new Outcome(0, "a.panel: formatted\n", ""), Outcome.of(folder, "format", "a.panel"));
        assertArrayEquals((mark + TIDY).getBytes(charset), Files.readAllBytes(file));
        assertEquals(new Outcome(0, "", ""), Outcome.of(folder, "format", "--check", "a.panel"));
    }

    @Test
    void checkingChangesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.panel"), MESSY);
        Outcome outcome = Outcome.of(folder, "format", "--check", "a.panel");
        assertEquals(1, outcome.exit());
        assertTrue(outcome.err().startsWith("a.panel:1:6: error:"), outcome.err());
        assertEquals(MESSY, Files.readString(file));
    }

    @Test
    void aBadFileIsLeftAloneAndTheOthersAreDone() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.panel"), "state  A {");
        Path good = Files.writeString(folder.resolve("a.panel"), MESSY);
        Outcome outcome = Outcome.of(folder, "format", "broken.panel", "missing.panel", "a.panel");
        assertEquals(1, outcome.exit());
        assertEquals(2, outcome.err().lines().count());
        assertEquals("state  A {", Files.readString(broken));
        assertEquals(TIDY, Files.readString(good));
    }
}
