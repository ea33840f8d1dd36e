package org.panelwright.cli.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.cli.Outcome;

class DesignCommandsTest {
    private static final String DESIGN = """
            panel T on s0205
            switch left starts A
            switch right starts A
            state A { show text "A" backlight red on press -> B }
            state B { loop every 100ms { text "1" text "2" } on press -> A }
            scenario "goes" { press left wait 300ms expect left B }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeDesigns() throws IOException {
        Files.writeString(folder.resolve("good one.panel"), DESIGN);
        Files.writeString(folder.resolve("bad.panel"), DESIGN.replace("-> B", "-> b"));
    }

    @Test
    void checkReportsEveryFileAndFailsIfAnyIsWrong() {
        Outcome outcome = run("check", "bad.panel", "none.panel", "good one.panel");
        assertEquals(1, outcome.exit());
        assertEquals("good one.panel: ok, 6 of 2047 addresses used\n", outcome.out());
        assertEquals("""
                bad.panel:4:51: error: unknown state 'b'; did you mean 'B'?
                none.panel: error: there is no such file; check the path
                """, outcome.err());
    }

    @Test
    void jsonCarriesTheDiagnosticsOfAFailure() {
        Outcome outcome = run("build", "bad.panel", "--json");
        JsonObject first = JsonParser.parseString(outcome.out())
                .getAsJsonObject()
                .getAsJsonArray("diagnostics")
                .get(0)
                .getAsJsonObject();
        assertEquals("unknown-state", first.get("code").getAsString());
        assertEquals(4, first.get("line").getAsInt());
        assertFalse(Files.exists(folder.resolve("bad.flash")));
    }

    @Test
    void whatBuildWritesDumpLists() throws IOException {
        assertEquals(0, run("build", "good one.panel", "-o", "out/t.flash").exit());
        assertTrue(Files.readString(folder.resolve("out/t.map.h")).contains("#define T_A_LEFT 0x0001"));
        assertTrue(Files.readString(folder.resolve("out/t.map.json")).contains("\"used\": 6"));
        String listing = run("dump", "out/t.flash").out().replaceAll(" +", " ");
        assertTrue(listing.contains("0001 0001 00 00 0003 ---- ---- ---- C3 C3\n"), listing);
        assertTrue(listing.contains("0003 0004 01 64 = 100 0001 ---- ---- ---- FF FF\n"), listing);
    }

    @Test
    void aGifHasAFrameForEachChangeOfTheScenario() throws IOException {
        assertEquals(0, run("render", "good one.panel", "-o", "run.gif").exit());
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(
                new ByteArrayInputStream(Files.readAllBytes(folder.resolve("run.gif")))));
        assertEquals(5, reader.getNumImages(true));
    }

    @Test
    void renderNeverOverwritesAnImageOfTheDesign() throws IOException {
        assertEquals(0, run("render", "good one.panel", "-o", "face.png").exit());
        byte[] before = Files.readAllBytes(folder.resolve("face.png"));
        Files.writeString(folder.resolve("user.panel"), DESIGN.replace("text \"A\"", "image \"face.png\""));
        assertEquals(1, run("render", "user.panel", "-o", "face.png").exit());
        assertArrayEquals(before, Files.readAllBytes(folder.resolve("face.png")));
    }

    @Test
    void aFailingScenarioExitsWithOneAndIsInTheXml() throws IOException {
        Files.writeString(folder.resolve("fails.panel"), DESIGN.replace("expect left B", "expect left A"));
        Outcome outcome = run("test", "fails.panel", "--junit", "report.xml");
        assertEquals(1, outcome.exit());
        assertTrue(
                outcome.out()
                        .contains("fails.panel:6:48: error: at 300ms expected left in A, but the panel had left in B"),
                outcome.out());
        assertTrue(Files.readString(folder.resolve("report.xml")).contains("failures=\"1\""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chek",
                "check",
                "build bad.panel --nonsense",
                "render bad.panel -o x.bmp",
                "render bad.panel -o x.gif --for 5"
            })
    void misuseExitsWithTwo(String line) {
        Outcome outcome = run(line.split(" "));
        assertEquals(2, outcome.exit());
        assertTrue(outcome.err().contains("--help"), outcome.err());
    }

    private Outcome run(String... args) {
        return Outcome.of(folder, args);
    }
}
