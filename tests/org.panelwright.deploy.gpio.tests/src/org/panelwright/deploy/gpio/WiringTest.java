package org.panelwright.deploy.gpio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.deploy.gpio.capture.Capture;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.deploy.gpio.run.WiredDesign;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.deploy.gpio.wiring.WiringProblem;
import org.panelwright.deploy.gpio.wiring.WiringSource;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;
import org.panelwright.machine.WiringSetting;

class WiringTest {
    private static final String STATE = "\nstate S { show text \"S\" }";

    /** A caret marks where the one diagnostic must start. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            switch a lcd64x32 starts S { ^selct 5 }                                     | did you mean 'select'?
            switch a lcd64x32 starts S wiring { ^lcd64x23 { spi 0.0 } }                 | did you mean 'lcd64x32'?
            switch a lcd64x32 starts S wiring { lcd64x32 { ^order lbs } }               | did you mean 'lsb'?
            switch a lcd64x32 starts S { button 5 ^select 5 }                           | GPIO 5 is used twice
            switch a lcd64x32 starts S { ^select 10 }                                   | and for SPI bus 0
            switch a lcd64x32 starts S { select 5 ^select 6 }                           | given twice
            switch a lcd64x32 starts S { ^select 40 }                                   | not a position on the header
            switch a lcd64x32 starts S { ^select 99999999999999999999 }                 | is not a pin
            switch a lcd64x32 starts S { ^select 5, 6 }                                 | give it one pin
            switch a lcd64x32 starts S { ^select { } }                                  | has braces
            switch a lcd64x32 starts S { ^key 0, 0 }                                    | does not apply
            display a lcd64x32 starts S { ^button 5 }                                   | display has no setting 'button'
            switch a lcd64x32 starts S wiring { lcd64x32 { ^clock 8.1MHz } }            | use 8MHz or less
            switch a lcd64x32 starts S wiring { lcd64x32 { ^clock 8 } }                 | not a frequency
            switch a lcd64x32 starts S wiring { lcd64x32 { ^sck 5 } }                   | needs 'sdi'
            switch a lcd64x32 starts S wiring { lcd64x32 { ^spi "../mem" } }            | not an SPI device
            switch a lcd64x32 starts S wiring { ^lcd64x32 5 }                           | group of settings
            switch a lcd64x32 starts S wiring { ^lcd36x24 { lp 5 } }                    | has no lcd36x24 module
            switch a lcd36x24 starts S wiring { lcd36x24 { ^clock 7MHz } }              | use 6MHz or less
            switch a lcd36x24 starts S wiring { lcd36x24 { ^row 2ms } }                 | use 0.7ms to 1.2ms
            switch a lcd36x24 starts S wiring { lcd36x24 { ^row fast } }                | not a duration
            switch a lcd36x24 starts S wiring { lcd36x24 { ^clock 40kHz } }             | but a row lasts 1ms
            switch a lcd36x24 starts S wiring { lcd36x24 { ^vlc none } }                | can damage the glass
            switch a lcd36x24 starts S { ^backlight 5, 6 }                              | red, green, blue
            display a char16x2 starts S { ^data 5, 6, 7 }                               | four pins
            display a char16x2 starts S { register 5, 6, 7 ^rs 8 }                      | behind a 'register'
            switch a starts S switch ^b starts S wiring { buttons { rows 5 columns 6 } } | no place left for 'b'
            switch a starts S { ^key 1, 0 } wiring { buttons { rows 5 columns 6 } }     | outside the matrix
            switch a lcd36x24 starts S switch b lcd64x32 starts S wiring { lcd36x24 { ^spi 0.1 } } | both kinds
            display a char16x2 starts S display b char16x2 starts T state ^T { show text "àáâãåæçèé" } | can learn only 8
            """)
    void explainsAMistakeAtItsPlace(String marked, String message) {
        List<Diagnostic> found =
                Designs.compile("panel P on gpio\n" + marked.replace("^", "") + STATE).diagnostics().stream()
                        .filter(each -> each.code() instanceof WiringProblem)
                        .toList();
        assertEquals(1, found.size(), found.toString());
        assertTrue(found.get(0).message().contains(message), found.get(0).message());
        assertEquals(
                List.of(2, marked.indexOf('^') + 1),
                List.of(found.get(0).place().line(), found.get(0).place().column()));
    }

    @ParameterizedTest
    @CsvSource({
        "48, '', ''",
        "49, '', the limit is 48",
        "48, clock 2MHz, takes 1.11ms",
        "48, clock 2MHz row 1.2ms, ''",
        "4, scp 5 din 6, use 'spi'"
    })
    void limitsAChain(int modules, String wiring, String message) {
        String found = Designs.compile("panel P on gpio wiring { lcd36x24 { " + wiring + " } }"
                        + Designs.lines(modules, i -> "switch k" + i + " lcd36x24 starts S") + STATE)
                .diagnostics()
                .stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .collect(Collectors.joining());
        assertTrue(message.isEmpty() ? found.isEmpty() : found.contains(message), found);
    }

    @Test
    void defaultsAvoidDeclaredPins() throws Exception {
        Wiring wiring = Designs.wiring(Designs.machine(
                "panel P on gpio switch a lcd64x32 starts S switch b lcd64x32 starts S { select 23 button 25 }"
                        + STATE));
        assertEquals(
                List.of(11, 10, 24, 17, 23, 25),
                wiring.signals().stream()
                        .map(signal -> signal.pin().orElseThrow().line())
                        .toList());
    }

    @Test
    void aDesignWithTooFewPinsChecksButDoesNotRun() throws Exception {
        Machine machine = Designs.machine(
                "panel P on gpio" + Designs.lines(9, i -> "switch k" + i + " lcd64x32 starts S") + STATE);
        assertTrue(assertThrows(InputException.class, () -> WiredDesign.of(machine, Optional.empty()))
                .getMessage()
                .startsWith("no default pin is left for button_k8"));
    }

    @Test
    void anySettingsGiveDiagnosticsOrACapture() throws Exception {
        Machine machine = Designs.machine(
                "panel P on gpio switch a lcd64x32 starts S switch b lcd36x24 bicolour starts S switch c char16x1 starts S"
                        + STATE);
        Random random = new Random(7);
        int captured = 0;
        for (int round = 0; round < 700; round++) {
            Function<String, List<WiringSetting>> some = keys -> Stream.of(keys.split(" "))
                    .filter(key -> random.nextInt(9) == 0)
                    .map(key -> new WiringSetting(
                            key,
                            Stream.generate(() -> random.nextInt(3) > 0
                                            ? String.valueOf(random.nextInt(29))
                                            : List.of("none", "1ms", "2MHz", "x:1", "1.0", "", "lsb")
                                                    .get(random.nextInt(7)))
                                    .limit(random.nextBoolean() ? 1 : random.nextInt(5))
                                    .toList(),
                            List.of(),
                            machine.place()))
                    .toList();
            BiFunction<String, String, WiringSetting> group =
                    (key, keys) -> new WiringSetting(key, List.of(), some.apply(keys), machine.place());
            WiringSource source = new WiringSource(
                    List.of(
                            group.apply("lcd64x32", "spi sck sdi select clock order"),
                            group.apply("lcd36x24", "spi scp din lp vlc row latch"),
                            group.apply("buttons", "rows columns debounce")),
                    Map.of(
                            "a",
                            some.apply("select crossing button key"),
                            "b",
                            some.apply("backlight button key"),
                            "c",
                            some.apply("rs data register backlight")));
            if (source.check(machine).stream().noneMatch(Diagnostic::isError)) {
                new Capture(machine, source.resolve(machine), Duration.ofMillis(35), List.of())
                        .write(Writer.nullWriter(), event -> {}, () -> false);
                captured++;
            }
        }
        assertTrue(captured > 10 && captured < 500, captured + " were captured");
    }
}
