package org.panelwright.deploy.gpio.driver;

import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Wiring;

/** The write cycle of an HD44780, on pins or behind a shift register. */
final class Hd44780Port {
    /** Longer than the setup times and the enable pulse (450 ns), and half the shortest cycle. */
    private static final long STEP_NANOS = 500;

    private static final int RS_OUTPUT = 4;
    private static final int ENABLE_OUTPUT = 5;

    /** Sets all the display's inputs. */
    private interface Lines {
        void set(boolean rs, int data, boolean enable) throws DeployException;
    }

    private final Hardware hardware;
    private final Lines lines;
    private final boolean eightBit;

    Hd44780Port(Hardware hardware, Wiring.Connection connection) throws DeployException {
        this.hardware = hardware;
        eightBit = connection instanceof Wiring.Parallel parallel
                && parallel.data().size() == Byte.SIZE;
        lines = connection instanceof Wiring.Parallel parallel
                ? onPins(hardware, parallel)
                : behind(new Register595(hardware, ((Wiring.Shifted) connection).register()));
    }

    private static Lines onPins(Hardware hardware, Wiring.Parallel pins) throws DeployException {
        Hardware.Output enablePin = hardware.output(pins.enable(), false);
        Hardware.Output rsPin = hardware.output(pins.rs(), false);
        Hardware.Output[] dataPins = hardware.outputs(pins.data(), false);
        return (rs, data, enable) -> {
            rsPin.set(rs);
            for (int bit = 0; bit < dataPins.length; bit++) {
                dataPins[bit].set((data >> bit & 1) != 0);
            }
            enablePin.set(enable);
        };
    }

    private static Lines behind(Register595 register) {
        return (rs, data, enable) -> {
            int outputs = data | (rs ? 1 << RS_OUTPUT : 0) | (enable ? 1 << ENABLE_OUTPUT : 0);
            for (int bit = 7; bit >= 0; bit--) {
                register.shift((outputs >> bit & 1) != 0);
            }
            register.latch();
        };
    }

    boolean isEightBit() {
        return eightBit;
    }

    /** Lowers E, which a shift register may have come up with high. */
    void rest() throws DeployException {
        lines.set(false, 0, false);
    }

    /** One enable pulse with as much of the byte, from the top, as there are data lines. */
    void cycle(boolean rs, int value) throws DeployException {
        int data = eightBit ? value : value >> 4 & 0xF;
        lines.set(rs, data, false);
        hardware.pause(STEP_NANOS);
        lines.set(rs, data, true);
        hardware.pause(STEP_NANOS);
        lines.set(rs, data, false);
        hardware.pause(STEP_NANOS);
    }

    void write(boolean rs, int value) throws DeployException {
        cycle(rs, value);
        if (!eightBit) {
            cycle(rs, value << 4);
        }
    }
}
