package org.panelwright.deploy.gpio.driver;

import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.ShiftRegister;

/** Drives 74x595 shift registers. The bit shifted in last comes out on QA of the first. */
final class Register595 {
    /** Enough for a 74HC595 at 2 V. */
    private static final long PULSE_NANOS = 150;

    private final Hardware hardware;
    private final Hardware.Output data;
    private final Hardware.Output clock;
    private final Hardware.Output latch;

    Register595(Hardware hardware, ShiftRegister pins) throws DeployException {
        this.hardware = hardware;
        data = hardware.output(pins.data(), false);
        clock = hardware.output(pins.clock(), false);
        latch = hardware.output(pins.latch(), false);
    }

    void shift(boolean bit) throws DeployException {
        data.set(bit);
        pulse(clock);
    }

    void latch() throws DeployException {
        pulse(latch);
    }

    private void pulse(Hardware.Output pin) throws DeployException {
        hardware.pause(PULSE_NANOS);
        pin.set(true);
        hardware.pause(PULSE_NANOS);
        pin.set(false);
    }
}
