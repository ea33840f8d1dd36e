package org.panelwright.cli.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.cli.Console;
import org.panelwright.cli.Outcome;
import org.panelwright.files.InputException;
import org.panelwright.pixels.Size;

class SimulateCommandTest {
    private static final String DESIGN = """
            panel P on gpio
            switch key starts Idle
            var count 0..1
            state Idle { show pixels { "#." "##" } align top-left on press set count = 1, -> Busy }
            state Busy {
              backlight red blink off
              after 5s -> Idle
            }
            """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeDesign() throws IOException {
        file = Files.writeString(folder.resolve("a.panel"), DESIGN);
    }

    @Test
    void obeysLinesInVirtualTime() {
        Outcome outcome = Outcome.withInput(
                folder, "wait 1h\r\npress key // go\n\nstatus\nstep\nquit\npress key\n", "simulate", "a.panel");
        assertEquals(0, outcome.exit(), outcome.err());
        assertEquals("""
                   0.000s  key -> Idle (line 4)
                3600.000s  press key
                3600.000s  key in Idle: on press (line 4)
                3600.000s  count = 1
                3600.000s  key -> Busy (line 5)
                3600.000s  key shows Busy, backlight red blink off
                3600.000s  count = 1
                3605.000s  key in Busy: after 5s (line 7)
                3605.000s  key -> Idle (line 4)
                """, outcome.out());
    }

    @ParameterizedTest
    @CsvSource({
        "pres key,did you mean 'press'",
        "press kye,did you mean 'key'",
        "wait 2,no unit",
        "hold key,hold left 2s",
        "press key times x,times 3"
    })
    void aMistakeStopsTheRun(String line, String remedy) {
        Outcome outcome = Outcome.withInput(folder, "status\n" + line + "\npress key", "simulate", "a.panel");
        assertEquals(1, outcome.exit());
        assertTrue(
                outcome.err().contains("standard input:2:1: error:")
                        && outcome.err().contains(remedy),
                outcome.err());
        assertFalse(outcome.out().contains("Busy"));
    }

    private ScreenSession session() throws InputException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new ScreenSession(
                new FollowedDesign(file), new Console(InputStream.nullInputStream(), nowhere, nowhere, folder, true));
    }

    private static String plain(ScreenSession session, Size size) {
        return String.join("\n", session.paint(size).ansi(true)).replaceAll("\033\\[[\\d;]*m", "");
    }

    private static void assertShows(ScreenSession session, String... pieces) {
        String screen = plain(session, new Size(100, 30));
        for (String piece : pieces) {
            assertTrue(screen.contains(piece), piece + " in\n" + screen);
        }
    }

    @Test
    void keysPressPauseStepAndReset() throws InputException {
        ScreenSession session = session();
        assertShows(session, "█▄", "╰ Idle ", "count = 0");
        session.obey('1');
        String lit = session.paint(new Size(100, 30)).ansi(true).get(3);
        session.obey('+');
        session.pass(Duration.ofMillis(600));
        assertNotEquals(lit, session.paint(new Size(100, 30)).ansi(true).get(3));
        session.obey(' ');
        session.pass(Duration.ofSeconds(9));
        assertShows(session, "╰ Busy ", "1.200s   paused ×2");
        session.obey('n');
        assertShows(session, "╰ Idle ", "5.000s   paused");
        session.obey('r');
        assertShows(session, "count = 0", "0.000s   paused");
    }

    @Test
    void followsTheFileAndKeepsTheLastGoodDesign() throws InputException, IOException {
        ScreenSession session = session();
        session.obey('1');
        Files.writeString(file, DESIGN.replace("5s -> Idle", "5s -> Nowhere"));
        session.follow();
        assertShows(session, "╰ Busy ", "last good design", "a.panel:7:15: error: unknown state 'Nowhere'");
        Files.writeString(file, DESIGN.replace("panel P", "panel Mended"));
        session.follow();
        assertShows(session, "╰ Busy ", "Mended on gpio   0.000s   running ×1    ");
    }

    @Test
    void shrinksToTheWindow() throws InputException {
        assertTrue(plain(session(), new Size(30, 20)).matches("(?s).*[\u2801-\u28FF].*"));
        assertEquals(" ", plain(session(), new Size(1, 1)));
    }
}
