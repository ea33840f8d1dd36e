package org.panelwright.cli.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.cli.Outcome;

class ExchangeCommandsTest {
    private static final String KETTLE =
            Outcome.ROOT.resolve("examples/kettle/kettle.panel").toString();

    @TempDir
    Path folder;

    @Test
    void anExportImportsAndBuildsToTheSameFile() throws IOException {
        assertTrue(succeed("export", KETTLE, "-o", "kettle").endsWith("Wrote kettle/.\n"));
        assertTrue(succeed("import", "kettle").endsWith("Wrote kettle.panel and kettle-images/.\n"));
        succeed("build", KETTLE, "-o", "first.flash");
        succeed("build", "kettle.panel", "-o", "second.flash");
        assertEquals(-1, Files.mismatch(folder.resolve("first.flash"), folder.resolve("second.flash")));
        assertTrue(Files.readString(folder.resolve("kettle.panel")).contains("state Ready at 0x0040 {"));
    }

    @Test
    void importOverwritesOnlyWithForce() throws IOException {
        succeed("build", KETTLE, "-o", "backup.flash");
        Files.writeString(folder.resolve("mine.panel"), "mine");
        Outcome refused = Outcome.of(folder, "import", "backup.flash", "-o", "mine.panel");
        assertEquals(
                new Outcome(
                        1,
                        "",
                        "mine.panel: error: this file is already there; choose another output, or overwrite with --force\n"),
                refused);
        assertFalse(Files.exists(folder.resolve("mine-images")));

        JsonObject json = JsonParser.parseString(
                        succeed("import", "backup.flash", "-o", "mine.panel", "--force", "--json"))
                .getAsJsonObject();
        assertTrue(json.get("exact").getAsBoolean());
        assertEquals(
                "mine-images/0001.png", json.getAsJsonArray("images").get(0).getAsString());
    }

    @Test
    void theOutputsNameOrAnOptionChoosesC() {
        assertTrue(succeed("export", KETTLE, "-o", "a.h").endsWith("Wrote a.c and a.h.\n"));
        assertTrue(succeed("export", KETTLE, "--format", "c", "-o", "b").endsWith("Wrote b.c and b.h.\n"));
    }

    @Test
    void mistakesHaveTheirExitCodes() {
        assertEquals(1, Outcome.of(folder, "import", "missing").exit());
        assertEquals(1, Outcome.of(folder, "import", KETTLE, "-o", "a.panel").exit());
        assertEquals(1, Outcome.of(folder, "import", ".", "-o", "a.panel").exit());
        assertEquals(2, Outcome.of(folder, "import", ".", "-o", "a.flash").exit());
        assertEquals(2, Outcome.of(folder, "export", KETTLE, "-o", "a.xlsx").exit());
        assertEquals(2, Outcome.of(folder, "export", KETTLE, "--format", "pdf").exit());
    }

    private String succeed(String... args) {
        Outcome outcome = Outcome.of(folder, args);
        assertEquals(0, outcome.exit(), outcome.err());
        return outcome.out();
    }
}
