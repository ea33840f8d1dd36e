package org.panelwright.deploy.gpio.wiring;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.hardware.Part;

/**
 * How a panel is connected, with every default filled in. Designs with equal wirings can replace each other without
 * a pin being touched.
 *
 * @param signals every wire, in the order of the connection table
 */
public record Wiring(
        List<Addressed> lcd64x32,
        Optional<Chain> lcd36x24,
        List<Characters> characters,
        Buttons buttons,
        List<Signal> signals) {
    /**
     * A 64x32 module.
     *
     * @param inMatrix it is reached through its own pair of clock and data lines, and its select line is everyone's
     */
    public record Addressed(ModuleId module, Bus bus, Optional<Signal> select, boolean inMatrix) {}

    /**
     * The 36x24 modules, the first nearest the host.
     *
     * @param latch drives the backlights that have no pins, in module order from its first output
     * @param litHigh whether a high level lights an LED
     */
    public record Chain(
            Bus bus,
            Signal lp,
            Signal flm,
            Optional<Signal> vlc,
            Duration row,
            List<Link> links,
            Optional<ShiftRegister> latch,
            boolean litHigh) {
        public static final int MOST_MODULES = 48;
        public static final Duration SHORTEST_ROW = Duration.ofNanos(700_000);
        public static final Duration LONGEST_ROW = Duration.ofNanos(1_200_000);
    }

    /** A module of the chain. Its LEDs are on {@code pins}, or on the latch if {@code latched}, or not connected. */
    public record Link(ModuleId module, String name, Leds leds, List<Signal> pins, boolean latched) {}

    /** A kind of 36x24 backlight. */
    public enum Leds {
        RGB,
        BICOLOUR,
        /** Red and green back to back, so that only one can be lit at a time. */
        TWO_LEAD;

        public List<String> colours() {
            return this == RGB ? List.of("red", "green", "blue") : List.of("red", "green");
        }
    }

    /** An HD44780 display, with no backlight pin, one, or red, green and blue. */
    public record Characters(ModuleId module, Part part, Connection connection, List<Signal> backlight) {}

    /** How an HD44780 is reached. */
    public sealed interface Connection {}

    /** @param data DB4 to DB7, or DB0 to DB7 */
    public record Parallel(Signal rs, Signal enable, List<Signal> data) implements Connection {}

    /** QA to QD are DB4 to DB7, QE is RS and QF is E. */
    public record Shifted(ShiftRegister register) implements Connection {}

    /** The switch contacts. One that is closed pulls its pin, or its column, low. */
    public record Buttons(
            List<Direct> direct, List<Signal> rows, List<Signal> columns, List<Scanned> scanned, Duration debounce) {}

    /** A button between a pin and ground. */
    public record Direct(ModuleId module, Signal signal) {}

    /** A button between a row and a column. */
    public record Scanned(ModuleId module, String name, int row, int column) {}
}
