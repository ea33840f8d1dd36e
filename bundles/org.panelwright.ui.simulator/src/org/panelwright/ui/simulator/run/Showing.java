package org.panelwright.ui.simulator.run;

import java.util.Optional;
import org.panelwright.machine.State;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.run.Shown;
import org.panelwright.pixels.Bitmap;

/** What a module shows, before blinking picks one of its two colours. */
public record Showing(Bitmap face, Backlight backlight, Optional<State> state) {
    public static Showing of(Shown shown) {
        return new Showing(shown.face().bitmap(), shown.backlight(), Optional.of(shown.state()));
    }
}
