package org.panelwright.deploy.gpio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.deploy.gpio.model.Hd44780Model;
import org.panelwright.deploy.gpio.model.Trace;
import org.panelwright.pixels.CharacterGlass;

class Hd44780Test {
    private static Hd44780Model run(String part, String wiring, String states, Hd44780Model.Start start)
            throws Exception {
        Trace trace =
                Designs.capture("panel P on gpio display d " + part + " starts S { " + wiring + " }\n" + states, 120);
        if (wiring.startsWith("register")) {
            trace = trace.through595(
                    "ser_d",
                    "srclk_d",
                    "rclk_d",
                    List.of("db4_d", "db5_d", "db6_d", "db7_d", "rs_d", "e_d", "qg", "qh"));
        }
        return new Hd44780Model(
                trace,
                start,
                "rs_d",
                "e_d",
                IntStream.range(wiring.startsWith("data") ? 0 : 4, 8)
                        .mapToObj(bit -> "db" + bit + "_d")
                        .toList());
    }

    private static Hd44780Model run(String part, String states) throws Exception {
        return run(part, "", states, Hd44780Model.Start.EIGHT_BIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "register 5, 6, 13", "data 2, 3, 4, 5, 6, 7, 8, 9"})
    void initialisesFromAnyState(String wiring) throws Exception {
        for (Hd44780Model.Start start : Hd44780Model.Start.values()) {
            Hd44780Model model = run("char16x2", wiring, "state S { show text \"Sixteen letters.\" \"ab\" }", start);
            assertEquals("Sixteen letters.       ab       ", model.read(0x80, 16) + model.read(0xC0, 16));
        }
    }

    @ParameterizedTest
    @CsvSource({"16, 1, 80 C0", "16, 2, 80 C0", "20, 1, 80", "20, 2, 80 C0", "20, 4, 80 C0 94 D4", "40, 2, 80 C0"})
    void followsEachAddressMap(int columns, int lines, String starts) throws Exception {
        String all = new Random(columns)
                .ints(columns * lines, 'a', 'z')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        Hd44780Model model = run(
                "char" + columns + "x" + lines,
                "state S { show text"
                        + Designs.lines(lines, i -> "\"" + all.substring(i * columns, (i + 1) * columns) + "\"") + "}");
        String[] runs = starts.split(" ");
        assertEquals(
                all,
                Stream.of(runs)
                        .map(start -> model.read(Integer.parseInt(start, 16), all.length() / runs.length))
                        .collect(Collectors.joining()));
        assertEquals(runs.length > 1, model.hasTwoLines());
    }

    @Test
    void takesWhatItCanFromTheRom() throws Exception {
        assertEquals(
                "\u007E\u007F\u00DF\u00A5\u00E1\u00E4\u00EC\u00EF\u00F4\u00F5\u00FD\u00FF",
                run("char20x1", "state S { show text \"→←°·äµ¢öΩü÷█\" align left }")
                        .read(0x80, 12));
    }

    @ParameterizedTest
    @CsvSource({
        "αβεμσρθΣπ√∞千万円, E0E2E3E4E5E6F2F6F7E8F3FAFBFC",
        "｡ｦｱﾝﾟ, A1A6B1DDDF",
        "「ガス」パワー, A2B6DEBDA3CADFDCB0",
        "ΑΒΧ, 414258"
    })
    void findsGreekAndJapaneseInTheRom(String text, String codes) throws Exception {
        String shown = run("char20x1", "state S { show text \"" + text + "\" align left }")
                .read(0x80, codes.length() / 2);
        assertEquals(codes, HexFormat.of().withUpperCase().formatHex(shown.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Test
    void teachesTheRestAndReusesSlots() throws Exception {
        String second = "é€~\\ÅßŁ↑é";
        Hd44780Model model = run(
                "char20x1",
                "state S { show text \"àáâãåæçé\" after 60ms -> T } state T { show text \""
                        + second.replace("\\", "\\\\") + "\" align left }");
        for (int i = 0; i < second.length(); i++) {
            assertEquals(
                    CharacterGlass.glyph(second.charAt(i)).orElseThrow().rows(),
                    model.glyph(model.read(0x80 + i, 1).charAt(0)));
        }
    }

    @Test
    void writesOnlyTheCharactersThatChange() throws Exception {
        Hd44780Model model = run(
                "char20x1", "state S { show text \"Level=10\" after 60ms -> T } state T { show text \"Level=19\" }");
        assertEquals("Level=19", model.read(0x80, 20).strip());
        assertEquals(9, model.bytesWritten());
    }
}
