package org.panelwright.cli.kit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.cli.Console;
import org.panelwright.cli.Main;
import org.panelwright.cli.Outcome;
import org.panelwright.flash.FlashFile;

/** The commands against {@code virtual-kit} on a pseudo-terminal, as a user would run them. */
@Timeout(60)
class KitCommandsTest {
    private static final String DESIGN = """
            panel Lamp on s0205
            switch left starts Off
            switch right starts Off
            state Off { show text "OFF" on press -> On }
            state On at 0x0079 { show text "ON" backlight green on press -> Off }
            """;

    @TempDir
    Path folder;

    private final PipedOutputStream keyboard = new PipedOutputStream();
    private Optional<FutureTask<Integer>> server = Optional.empty();

    @BeforeEach
    void writeDesigns() throws IOException {
        Files.writeString(folder.resolve("lamp.panel"), DESIGN);
        Files.writeString(folder.resolve("other.panel"), DESIGN.replace("\"ON\"", "\"LIT\""));
        Files.writeString(folder.resolve("large.panel"), DESIGN.replace("s0205", "s02g1"));
    }

    @AfterEach
    void stopKit() throws Exception {
        if (server.isPresent()) {
            type("quit");
            assertEquals(0, server.get().get());
            assertFalse(Files.exists(folder.resolve("kit"), LinkOption.NOFOLLOW_LINKS));
        }
    }

    private void serve(String options) throws IOException, InterruptedException {
        OutputStream ignored = OutputStream.nullOutputStream();
        Console console = new Console(new PipedInputStream(keyboard), ignored, ignored, folder, false);
        server = Optional.of(
                new FutureTask<>(() -> Main.run(console, ("virtual-kit --link kit " + options).split(" "))));
        new Thread(server.get()).start();
        while (!Files.exists(folder.resolve("kit")) && !server.get().isDone()) {
            Thread.sleep(10);
        }
    }

    private void type(String line) throws IOException {
        keyboard.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        keyboard.flush();
    }

    private Outcome run(int exit, String line) {
        Outcome outcome = Outcome.of(folder, line.split(" "));
        assertEquals(exit, outcome.exit(), outcome.toString());
        return outcome;
    }

    private static JsonObject json(String line) {
        return JsonParser.parseString(line).getAsJsonObject();
    }

    private static void assertHas(String words, String text) {
        assertTrue(text.contains(words), text);
    }

    @Test
    void theBuiltInKitKeepsWhatWasFlashed() {
        assertHas(
                "Flashed and verified",
                run(0, "flash large.panel --port virtual --force").out());
        run(0, "verify large.panel --port virtual");
    }

    @Test
    void flashBacksUpForeignContentAndTheBackupRestoresIt() throws Exception {
        run(0, "build other.panel -o content.flash");
        byte[] original = Files.readAllBytes(folder.resolve("content.flash"));
        serve("--content content.flash --fault chatter=0.02,refusal=0.05");
        assertHas("the image at 0079", run(3, "verify lamp.panel --port kit").err());
        Outcome flashed = run(0, "flash lamp.panel --port kit --json");
        String backup = json(flashed.out()).get("backup").getAsString();
        assertHas(backup, flashed.err());
        run(0, "verify lamp.panel --port kit");
        assertHas("Nothing written", run(0, "flash lamp.panel --port kit").out());
        assertEquals(0, Outcome.of(folder, "flash", backup, "--port", "kit").exit());
        assertHas("backup --all", run(0, "backup -o again.flash --port kit").out());
        assertArrayEquals(original, Files.readAllBytes(folder.resolve("again.flash")));
    }

    @Test
    void wrongInputLeavesTheKitUntouched() throws Exception {
        serve("--content content.flash");
        Files.writeString(folder.resolve("broken.panel"), DESIGN.replace("-> On", "-> Onn"));
        Files.writeString(folder.resolve("broken.flash"), "PWFLASH");
        assertHas("broken.panel:4", run(1, "flash broken.panel --port kit").err());
        assertHas("broken.flash", run(1, "flash broken.flash --port kit").err());
        assertHas(
                "is an S0205, but the design is for an S02G1",
                run(3, "flash large.panel --port kit").err());
        run(1, "backup -o lamp.panel/in.flash --port kit");
        assertTrue(FlashFile.read(folder.resolve("content.flash")).isBlank());
    }

    @Test
    void aDeadCellExitsWithItsAddress() throws Exception {
        serve("--dead-cell 0079");
        assertHas("the image at 0079", run(3, "flash lamp.panel --port kit").err());
    }

    @Test
    void sendShowsBothDirectionsAndMonitorNamesStates() throws Exception {
        serve("--reading reports=ascii");
        run(0, "flash lamp.panel --port kit");
        String sent = run(0, "send show On Off --design lamp.panel --port kit").out();
        assertHas(
                "30 30 37 39",
                sent.lines().filter(line -> line.startsWith("> 2D")).findFirst().orElseThrow());
        assertHas("left shows On (0079)", sent);
        assertHas("< 61 6E", run(3, "send raw 22 --port kit").out());

        PipedOutputStream output = new PipedOutputStream();
        Scanner lines = new Scanner(new PipedInputStream(output), StandardCharsets.UTF_8);
        Console console =
                new Console(InputStream.nullInputStream(), output, OutputStream.nullOutputStream(), folder, false);
        FutureTask<Integer> monitor =
                new FutureTask<>(() -> Main.run(console, "monitor lamp.panel --port kit --json".split(" ")));
        new Thread(monitor).start();
        try {
            assertEquals("connected", json(lines.nextLine()).get("event").getAsString());
            type("1");
            assertEquals("left", json(lines.nextLine()).get("name").getAsString());
            assertEquals("Off", json(lines.nextLine()).get("state").getAsString());
        } finally {
            console.cancel();
        }
        assertEquals(130, monitor.get());
    }

    @Test
    void selftestPrintsTheKitsReading() throws Exception {
        serve("--model s02g1 --reading jumps=last-block,block-read=as-printed");
        String found = run(0, "selftest --quick --no-press --port kit").out();
        assertHas("its last block", found);
        assertHas("2BH 56H", found);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flash lamp.panel --port virtual --verify some",
                "backup -o lamp.panel --port virtual",
                "send contrast 9 --port virtual",
                "virtual-kit --model gpio",
                "virtual-kit --fault chatter=2",
                "virtual-kit --reading jumps=sideways",
                "virtual-kit --dead-cell 0800",
                "virtual-kit --link lamp.panel"
            })
    void wrongUsageExitsWithTwo(String line) throws IOException {
        run(2, line);
        assertEquals(DESIGN, Files.readString(folder.resolve("lamp.panel")));
    }
}
