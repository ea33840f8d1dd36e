package org.panelwright.deploy.gpio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.deploy.gpio.fixture.Programs;
import org.panelwright.deploy.gpio.model.Lcd64x32Model;
import org.panelwright.deploy.gpio.model.Trace;

class Lcd64x32Test {
    private static final List<String> FIRST = Designs.noise(64, 32, 1);
    private static final List<String> SECOND = Designs.noise(64, 32, 2);
    private static final String STATES = """
            state A { show %s backlight red on press -> Recoloured }
            state Recoloured { show %1$s backlight #0055AA on press -> B }
            state B { show %s backlight #0055AA }
            """.formatted(Designs.pixels(FIRST), Designs.pixels(SECOND));
    private static final String PAIR =
            "panel P on gpio brightness 5 switch a lcd64x32 starts A switch b lcd64x32 starts B\n" + STATES;

    @ParameterizedTest
    @ValueSource(strings = {"", "clock 8MHz", "order lsb", "sck 5 sdi 6 clock 500kHz"})
    void sendsOnlyWhatChanged(String wiring) throws Exception {
        Trace trace = Designs.capture(
                PAIR + "wiring { lcd64x32 { " + wiring + " } }",
                200,
                Designs.press(0, 20, 30),
                Designs.press(0, 100, 30));
        Lcd64x32Model a = new Lcd64x32Model(trace, "sck", "sdi", "ss_a");
        Lcd64x32Model b = new Lcd64x32Model(trace, "sck", "sdi", "ss_b");
        assertEquals(List.of("5E 03", "image", "40 C3", "41 BF", "40 1B", "image"), a.commands());
        assertEquals(List.of(FIRST, SECOND), a.pictures());
        assertEquals(List.of("5E 03", "image", "40 1B", "41 BF"), b.commands());
        assertEquals(List.of(SECOND), b.pictures());
    }

    @Test
    void reachesEachModuleOfAMatrixAlone() throws Exception {
        Trace trace = Designs.capture(
                "panel P on gpio wiring { lcd64x32 { sck 5, 6 sdi 12, 13, 16 select 26 } }\ndisplay last lcd64x32 starts S5 { crossing 1, 2 }"
                        + Designs.lines(5, i -> "display d" + i + " lcd64x32 starts S" + i)
                        + Designs.lines(
                                6, i -> "state S" + i + " { show " + Designs.pixels(Designs.noise(64, 32, i)) + " }"),
                10);
        for (int i = 0; i < 6; i++) {
            assertEquals(
                    List.of(Designs.noise(64, 32, i)),
                    new Lcd64x32Model(trace, "sck" + i / 3, "sdi" + i % 3, "ss").pictures());
        }
    }

    @Test
    void blinksAKitDesignEachSecond() throws Exception {
        Trace trace = Designs.capture(
                "panel P on s02g1 brightness 0 switch left starts A switch right starts A state A { show text \"A\" backlight green blink off }",
                2500);
        assertEquals(
                List.of("5E 03", "image", "40 33", "41 1F", "40 03", "40 33"),
                new Lcd64x32Model(trace, "sck", "sdi", "ss_right").commands());
        assertEquals(1e9, trace.times("ss_left", false).get(1), 1e6);
    }

    @Test
    void capturesMoreModulesThanThereArePins() throws Exception {
        Trace trace = Designs.capture(
                "panel P on gpio" + Designs.lines(40, i -> "switch k" + i + " lcd64x32 starts B") + STATES, 30);
        assertEquals(List.of(SECOND), new Lcd64x32Model(trace, "sck", "sdi", "ss_k39").pictures());
    }

    /** The picture has ink at its top left only, which the note's tables put in D0 of byte 8. */
    @ParameterizedTest
    @CsvSource({"msb, 5E 03 55, 01, 40 C3 41 DF", "lsb, 7A C0 AA, 80, 02 C3 82 FB"})
    void anOutsideDecoderReadsTheNotesBytes(String order, String head, String eighth, String tail, @TempDir Path folder)
            throws Exception {
        List<String> corner = new ArrayList<>(Collections.nCopies(32, ".".repeat(64)));
        corner.set(0, "#" + ".".repeat(63));
        Files.writeString(
                folder.resolve("out.vcd"),
                Designs.vcd(
                        "panel P on gpio brightness 6 wiring { lcd64x32 { order " + order
                                + " } } switch a lcd64x32 starts A switch b lcd64x32 starts A state A { show "
                                + Designs.pixels(corner) + " backlight red }",
                        2));
        String decoded = Programs.run(
                folder,
                "sigrok-cli",
                "-I",
                "vcd",
                "-i",
                "out.vcd",
                "-P",
                "spi:clk=sck:mosi=sdi:cs=ss_b:cpol=1:cpha=0:bitorder=" + order + "-first",
                "-A",
                "spi=mosi-data");
        assertEquals(
                head + " 00".repeat(7) + " " + eighth + " 00".repeat(248) + " " + tail,
                decoded.replace("spi-1: ", "").strip().replace('\n', ' '));
    }
}
