package org.panelwright.machine.hardware;

import java.time.Duration;

/** The two codes that a module alternates between. They are equal when it does not blink. */
public record Backlight(BacklightCode on, BacklightCode off) {
    /** How long each code is shown. All modules of a panel blink in step. */
    public static final Duration PHASE = Duration.ofSeconds(1);

    public static Backlight steady(BacklightCode code) {
        return new Backlight(code, code);
    }

    public boolean blinks() {
        return !on.equals(off);
    }

    public BacklightCode at(Duration sincePowerUp) {
        return sincePowerUp.getSeconds() % 2 == 0 ? on : off;
    }
}
