package org.panelwright.deploy.gpio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.deploy.gpio.codec.RecordWriter;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.deploy.gpio.fixture.FakeKernel;
import org.panelwright.deploy.gpio.fixture.Programs;
import org.panelwright.deploy.gpio.linux.RefreshGarbage;
import org.panelwright.deploy.gpio.model.ChainModel;
import org.panelwright.deploy.gpio.model.Hd44780Model;
import org.panelwright.deploy.gpio.model.Lcd64x32Model;
import org.panelwright.deploy.gpio.model.Trace;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.files.AtomicFile;
import org.panelwright.machine.Machine;

/** The real command, in a process of its own, down to its system calls. */
@EnabledOnOs(OS.LINUX)
class DeviceTest {
    private static final int LP = 23;
    private static final int VLC = 25;
    private static final String CHAIN =
            "panel P on s0205 switch left starts A switch right starts A state A { show text \"A\" }";

    @TempDir
    Path folder;

    private FakeKernel kernel;

    @BeforeEach
    void boot() throws IOException {
        kernel = new FakeKernel(folder);
    }

    @AfterEach
    void halt() {
        kernel.close();
    }

    private FakeKernel.Run live(String design, String... options) throws IOException {
        Files.writeString(folder.resolve("p.panel"), design);
        return kernel.start(
                Stream.concat(Stream.of("live", "p.panel"), Stream.of(options)).toArray(String[]::new));
    }

    private FakeKernel.Run refreshing() throws IOException {
        FakeKernel.Run run = live(CHAIN);
        run.await("is live");
        Programs.await("VLC", () -> kernel.isHigh(VLC));
        return run;
    }

    private void signal(String name, ProcessHandle process) throws IOException {
        Programs.run(folder, "sh", "-c", "kill -" + name + " " + process.pid());
    }

    private void awaitRows(int count) {
        int before = kernel.times(LP, true).size();
        Programs.await("rows", () -> kernel.times(LP, true).size() > before + count);
    }

    @Test
    void drivesReadsReloadsAndStops() throws Exception {
        IntFunction<String> design = seed -> """
                panel P on gpio
                wiring { lcd64x32 { spi 1.0 order lsb } lcd36x24 { spi 0.0 lp 23 flm 24 vlc 25 } buttons { rows 5, 6 columns 12, "expander:3" } }
                switch a lcd64x32 starts A { select "expander:200" key 1, 1 }
                switch b lcd36x24 starts C { button 13 backlight none }
                display d char16x2 starts T { rs 2 enable 3 data 4, 14, 15, 16 }
                state A { show %s on press -> B }
                state B { show %s }
                state C { show %s on release d -> U }
                state T { show text "waiting" }
                state U { show text "released" }
                """.formatted(
                        Designs.pixels(Designs.noise(64, 32, 0)),
                        Designs.pixels(Designs.noise(64, 32, seed)),
                        Designs.pixels(Designs.noise(36, 24, seed)));
        FakeKernel.Run run = live(design.apply(1), "--json");
        run.await("\"started\"");
        kernel.join(6, FakeKernel.EXPANDER + 3);
        run.await("\"name\":\"a\",\"state\":\"B\"");
        kernel.ground(13);
        run.await("\"event\":\"press\",\"name\":\"b\"");
        kernel.open(13);
        run.await("\"state\":\"U\"");
        assertEquals(
                "released",
                new Hd44780Model(
                                kernel.trace(),
                                Hd44780Model.Start.HALF_A_BYTE,
                                "2",
                                "3",
                                List.of("4", "14", "15", "16"))
                        .read(0x80, 16)
                        .strip());

        Files.writeString(folder.resolve("p.panel"), design.apply(1) + "state {");
        run.await("The last good design keeps running");
        AtomicFile.write(folder.resolve("p.panel"), design.apply(2));
        run.await("\"reloaded\"");
        awaitRows(60);
        signal("TERM", run.process().toHandle());
        run.exit();

        Trace trace = kernel.trace();
        Lcd64x32Model a = new Lcd64x32Model(trace, "sclk1", "mosi1", "300");
        assertEquals(
                IntStream.range(0, 3)
                        .mapToObj(seed -> Designs.noise(64, 32, seed))
                        .toList(),
                a.pictures());
        assertEquals("5E 03", a.commands().get(a.commands().size() - 1));
        List<List<String>> frames = new ChainModel(trace, 1, "sclk0", "mosi0", "23", "24").frames(0);
        assertEquals(
                List.of(Designs.noise(36, 24, 1), Designs.noise(36, 24, 2)),
                frames.stream()
                        .dropWhile(frame -> !frame.toString().contains("#"))
                        .distinct()
                        .toList());
        assertTrue(kernel.times(VLC, true).get(0) > kernel.times(LP, true).get(23));
        assertFalse(kernel.isHigh(VLC));
    }

    @Test
    void cutsVlcOnAStallAndOnAnError() throws Exception {
        FakeKernel.Run run = refreshing();
        kernel.delayNextTransfer(1000);
        run.await("stalled");
        Programs.await("VLC again", () -> kernel.isHigh(VLC));
        List<Long> rows = kernel.times(LP, true);
        int gap = IntStream.range(1, rows.size())
                .filter(i -> rows.get(i) - rows.get(i - 1) > 900_000_000)
                .findFirst()
                .orElseThrow();
        assertFalse(kernel.trace().highAt("25", rows.get(gap) - 100_000_000), "cut during the stall, not after it");

        kernel.failTransfers();
        assertEquals(3, run.exit());
        assertTrue(run.printed().contains("/dev/spidev0.0 failed"), run.printed());
        assertFalse(kernel.isHigh(VLC));
    }

    @Test
    void refreshOutlastsAFrozenMainProcessButNotAKilledOne() throws Exception {
        FakeKernel.Run run = refreshing();
        ProcessHandle refresh = run.process().children().findFirst().orElseThrow();
        signal("STOP", run.process().toHandle());
        signal("TSTP", refresh);
        awaitRows(200);
        run.process().destroyForcibly();
        Programs.await("the refresh to end", () -> refresh.info().command().isEmpty());
        assertFalse(kernel.isHigh(VLC));
    }

    @ParameterizedTest
    @CsvSource({"KILL, ended", "STOP, froze"})
    void cutsVlcWhenTheRefreshProcessIsLost(String signal, String word) throws Exception {
        FakeKernel.Run run = refreshing();
        signal(signal, run.process().children().findFirst().orElseThrow());
        assertEquals(3, run.exit());
        assertTrue(run.printed().contains(word + ", and VLC is off"), run.printed());
        assertFalse(kernel.isHigh(VLC));
    }

    @Test
    void refreshAllocatesNothing() throws Exception {
        Machine machine = Designs.machine(
                "panel P on gpio wiring { lcd36x24 { latch 5, 6, 13 bicolour two_lead } } display a lcd36x24 bicolour starts A display b lcd36x24 starts A { backlight 2, 3, 4 } state A { show text \"A\" }");
        Files.write(
                folder.resolve("chain"),
                RecordWriter.write(
                        Wiring.Chain.class, Designs.wiring(machine).lcd36x24().orElseThrow()));
        List<String> command =
                new ArrayList<>(List.of("env", "LD_PRELOAD=" + folder.resolve("fake-kernel"), "FAKE_KERNEL=" + folder));
        command.addAll(Programs.java(RefreshGarbage.class.getName(), RefreshGarbage.JVM_OPTIONS));
        command.add("chain");
        assertEquals(
                List.of("allocated 0 bytes"),
                Programs.run(folder, command.toArray(String[]::new))
                        .lines()
                        .filter(line -> line.startsWith("allocated"))
                        .toList());
        assertEquals(999, kernel.times(LP, true).size());
    }

    @Test
    void explainsWhatTheKernelRefuses() throws Exception {
        refreshing();
        Map<String, String> messages = Map.of(
                "lcd64x32 { spi 1.0 }", "GPIO 23 (ss_a) is in use",
                "lcd64x32 { spi 7.0 }", "usermod -aG spi",
                "lcd64x32 { order lsb }", "remove 'order lsb'",
                "chip \"other\"", "one of: expander, pinctrl-bcm2711");
        for (Map.Entry<String, String> each : messages.entrySet()) {
            Path file = Files.writeString(
                    folder.resolve("other.panel"),
                    "panel P on gpio wiring { " + each.getKey()
                            + " } display a lcd64x32 starts A { select 23 } state A { show text \"A\" }");
            FakeKernel.Run run = kernel.start("live", file.toString());
            assertEquals(3, run.exit());
            assertTrue(run.printed().contains(each.getValue()), run.printed());
        }
    }
}
