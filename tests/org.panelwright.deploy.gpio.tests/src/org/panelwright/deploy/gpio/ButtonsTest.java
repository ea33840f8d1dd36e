package org.panelwright.deploy.gpio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelwright.deploy.gpio.capture.Capture;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.machine.Machine;
import org.panelwright.machine.run.Event;

class ButtonsTest {
    private static List<String> events(String wiring, Capture.Press... presses) throws Exception {
        Machine machine = Designs.machine("panel P on gpio wiring { " + wiring + " }"
                + Designs.lines(4, i -> "switch k" + i + " lcd64x32 starts Up") + """
                state Up { show text "U" on release -> Tapped on hold 800ms -> Held }
                state Tapped { show text "T" }
                state Held { show text "H" }
                """);
        List<String> heard = new ArrayList<>();
        new Capture(machine, Designs.wiring(machine), Duration.ofSeconds(1), List.of(presses))
                .write(
                        Writer.nullWriter(),
                        event -> {
                            if (event instanceof Event.Button button) {
                                heard.add(event.time().toMillis() + " "
                                        + button.module().name() + (button.down() ? " down" : " up"));
                            } else if (event instanceof Event.Entered entered
                                    && !event.time().isZero()) {
                                heard.add(event.time().toMillis() + " "
                                        + entered.state().name());
                            }
                        },
                        () -> false);
        return heard;
    }

    @Test
    void aBouncingContactIsOnePress() throws Exception {
        assertEquals(
                List.of("68 k1 down", "115 k1 up", "115 Tapped"),
                events(
                        "",
                        Designs.press(1, 50, 2),
                        Designs.press(1, 54, 2),
                        Designs.press(1, 58, 42),
                        Designs.press(1, 103, 2)));
    }

    @Test
    void aGlitchIsNone() throws Exception {
        assertEquals(List.of(), events("buttons { debounce 20ms }", Designs.press(0, 50, 19)));
    }

    @Test
    void aMatrixTellsKeysOfOneColumnApart() throws Exception {
        assertEquals(
                List.of("60 k1 down", "80 k3 down", "110 k3 up", "110 Tapped", "860 Held", "960 k1 up"),
                events("buttons { rows 5, 6 columns 12, 13 }", Designs.press(1, 50, 900), Designs.press(3, 70, 30)));
    }
}
