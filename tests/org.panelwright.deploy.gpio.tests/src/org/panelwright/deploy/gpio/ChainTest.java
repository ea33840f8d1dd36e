package org.panelwright.deploy.gpio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.deploy.gpio.model.ChainModel;
import org.panelwright.deploy.gpio.model.Trace;

class ChainTest {
    private static String chain(int modules, String wiring) {
        return "panel P on gpio wiring { lcd36x24 { " + wiring + " } }"
                + Designs.lines(
                        modules,
                        i -> "switch k" + i + " lcd36x24 starts S" + i + " state S" + i + " { show "
                                + Designs.pixels(Designs.noise(36, 24, i)) + " on press -> S0 }");
    }

    @ParameterizedTest
    @CsvSource({
        "1, '', 1000",
        "3, scp 5 din 6, 1000",
        "48, '', 1000",
        "48, clock 6MHz row 0.7ms, 700",
        "2, 'row 1.2ms latch 5, 6, 13', 1200"
    })
    void refreshesEveryModuleEvenly(int modules, String wiring, long rowMicros) throws Exception {
        Trace trace = Designs.capture(chain(modules, wiring), 61);
        ChainModel model = new ChainModel(trace, modules);
        for (int i = 0; i < modules; i++) {
            assertEquals(Set.of(Designs.noise(36, 24, i)), Set.copyOf(model.frames(i)));
        }
        assertEquals(rowMicros * 1000, model.rowTimes().getMin());
        assertEquals(rowMicros * 1000, model.rowTimes().getMax());
        assertFalse(trace.highAt("vlc", model.latches().get(23)), "VLC waits for a whole frame");
        assertTrue(trace.highAt("vlc", model.latches().get(24)));
        assertFalse(
                trace.highAt("vlc", model.latches().get(model.latches().size() - 1) + 1_200_000),
                "VLC goes off with the refresh");
    }

    @Test
    void swapsPicturesBetweenFrames() throws Exception {
        List<String> before = Designs.noise(36, 24, 1);
        List<String> after = Designs.noise(36, 24, 0);
        assertEquals(
                List.of(before, before, after, after),
                new ChainModel(Designs.capture(chain(2, ""), 100, Designs.press(1, 25, 30)), 2).frames(1));
    }

    @Test
    void alternatesFramesForGreys(@TempDir Path folder) throws Exception {
        Path svg = Files.writeString(
                folder.resolve("greys.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='36' height='24'>"
                        + Designs.lines(
                                4,
                                i -> "<rect x='%d' width='9' height='24' fill='#%s'/>"
                                        .formatted(
                                                9 * i,
                                                List.of("000", "555", "aaa", "fff")
                                                        .get(i)))
                        + "</svg>");
        List<List<String>> frames = new ChainModel(
                        Designs.capture(
                                "panel P on gpio display d lcd36x24 starts S state S { show image \"" + svg
                                        + "\" greys 4 }",
                                146),
                        1)
                .frames(0);
        assertEquals(
                List.of(6L, 4L, 2L, 0L),
                IntStream.of(4, 13, 22, 31)
                        .mapToObj(x -> frames.stream()
                                .filter(frame -> frame.get(12).charAt(x) == '#')
                                .count())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"'', true", "lit low, false", "'latch 5, 6, 13', true", "'latch 5, 6, 13 lit low', false"})
    void lightsBacklightsOnPinsOrALatch(String wiring, boolean lit) throws Exception {
        List<String> leds = List.of(
                "red_a", "green_a", "blue_a", "red_b", "green_b", "red_c", "green_c", "blue_c", "red_d", "green_d");
        Trace pins = Designs.capture("panel P on gpio wiring { lcd36x24 { " + wiring + " } }" + """
                display a lcd36x24 starts Magenta display b lcd36x24 bicolour starts Green
                display c lcd36x24 starts Green display d lcd36x24 bicolour starts Yellow
                state Magenta { show text "M" backlight magenta }
                state Green { show text "G" backlight green }
                state Yellow { show text "Y" backlight yellow }
                """, 30);
        Trace trace = wiring.contains("latch") ? pins.through595("ser_leds", "srclk_leds", "rclk_leds", leds) : pins;
        assertEquals(
                List.of("red_a", "blue_a", "green_b", "green_c", "red_d", "green_d"),
                leds.stream()
                        .filter(led -> trace.highAt(led, 20_000_000) == lit)
                        .toList());
        assertEquals(
                List.of(),
                leds.stream()
                        .filter(led -> trace.highAt(led, Long.MAX_VALUE) == lit)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "latch 5, 6, 13"})
    void makesTwoLeadYellowAt550Hertz(String wiring) throws Exception {
        Trace pins = Designs.capture(
                "panel P on gpio wiring { lcd36x24 { bicolour two_lead " + wiring
                        + " } } display a lcd36x24 bicolour starts S state S { show text \"Y\" backlight yellow }",
                200);
        Trace trace = wiring.isEmpty()
                ? pins
                : pins.through595("ser_leds", "srclk_leds", "rclk_leds", List.of("red_a", "green_a"));
        List<Long> reds = new ArrayList<>();
        trace.play((edge, levels) -> {
            if (edge.rises("red_a")) {
                reds.add(edge.time());
            }
        });
        assertEquals(550, (reds.size() - 1) * 1e9 / (reds.get(reds.size() - 1) - reds.get(0)), 5);
        for (long time = 5_000_000; time < 15_000_000; time += 333_333) {
            assertNotEquals(trace.highAt("red_a", time), trace.highAt("green_a", time));
        }
    }
}
