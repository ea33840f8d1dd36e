package org.panelwright.cli.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.cli.Outcome;

class LiveCommandTest {
    private static final String KETTLE =
            Outcome.ROOT.resolve("examples/kettle/kettle.panel").toString();

    @TempDir
    Path folder;

    @Test
    void capturesAKitDesignUnderTheDocumentedNames() throws IOException {
        Outcome outcome = Outcome.of(
                folder, "live", KETTLE, "--capture", "new/out.vcd", "--for", "100ms", "--press", "left@20ms", "--json");
        assertEquals(0, outcome.exit(), outcome.err());
        assertTrue(outcome.out().contains("{\"event\":\"press\",\"name\":\"left\",\"time\":0.03}"), outcome.out());
        String vcd = Files.readString(folder.resolve("new/out.vcd"));
        assertEquals(
                List.of("scp", "din", "lp", "flm", "vlc"),
                vcd.lines()
                        .filter(line -> line.startsWith("$var wire 1 "))
                        .limit(5)
                        .map(line -> line.split(" ")[4])
                        .toList());
        assertTrue(vcd.endsWith("#100000000\n"));
    }

    @Test
    void takesAKitsPinsFromAFile() throws IOException {
        Files.writeString(
                folder.resolve("pins.panel"),
                "panel Pins on gpio\nwiring { lcd36x24 { vlc 26 } }\nswitch left { button 4 }\nswitch rihgt { button 2 }\n");
        Outcome outcome = Outcome.of(folder, "live", KETTLE, "--wiring", "--pins", "pins.panel");
        assertEquals(0, outcome.exit(), outcome.err());
        String table = outcome.out().replaceAll(" +", " ");
        assertTrue(
                table.contains("vlc GPIO 26 37 ")
                        && table.contains("button_left GPIO 4 7 ")
                        && table.contains("lp GPIO 23 * 16 "),
                table);
        assertTrue(
                outcome.err()
                        .contains("pins.panel:4:8: warning: the design has no switch 'rihgt'; did you mean 'right'?"),
                outcome.err());
    }

    @Test
    void checkReportsWiring() throws IOException {
        Files.writeString(
                folder.resolve("p.panel"),
                "panel P on gpio\nswitch a lcd64x32 starts S { select 5 button 5 }\nstate S { show text \"S\" }");
        Outcome outcome = Outcome.of(folder, "check", "p.panel");
        assertEquals(1, outcome.exit());
        assertTrue(outcome.err().contains("p.panel:2:39: error: GPIO 5 is used twice"), outcome.err());
    }

    @Test
    void flashingAWiredPanelBlamesTheDesignAndNotADevice() throws IOException {
        Files.writeString(folder.resolve("p.panel"), "panel P on gpio switch a starts S state S {}");
        Outcome outcome = Outcome.of(folder, "flash", "p.panel");
        assertEquals(1, outcome.exit());
        assertTrue(outcome.err().contains("p.panel:1:7: error: a gpio panel has no memory"), outcome.err());
    }

    @Test
    void neverCapturesOverTheDesign() throws IOException {
        String design = "panel P on gpio switch a starts S state S { show text \"S\" }";
        Path file = Files.writeString(folder.resolve("p.panel"), design);
        assertEquals(
                1, Outcome.of(folder, "live", "p.panel", "--capture", "p.panel").exit());
        assertEquals(design, Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource({
        "--press left@1ms, goes with --capture",
        "--capture x --press letf@1ms, did you mean 'left'",
        "--capture x --press left@soon, not a duration",
        "--capture x --for 1h, at most 10min",
        "--capture x --wiring, cannot go with"
    })
    void explainsWrongOptions(String options, String message) {
        Outcome outcome = Outcome.of(
                folder,
                Stream.concat(Stream.of("live", KETTLE), Stream.of(options.split(" ")))
                        .toArray(String[]::new));
        assertEquals(2, outcome.exit());
        assertTrue(outcome.err().contains(message), outcome.err());
        assertFalse(Files.exists(folder.resolve("x")));
    }

    @Test
    void serveTurnsAwayAStranger() {
        Outcome outcome = Outcome.withInput(folder, "panelwright-serve 0\n", "serve");
        assertEquals(3, outcome.exit());
        assertTrue(outcome.err().contains("different versions"), outcome.err());
    }
}
