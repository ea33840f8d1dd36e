package org.panelwright.deploy.gpio.wiring;

import java.util.List;
import java.util.Optional;

/**
 * A line of a GPIO chip.
 *
 * @param chip the chip's label, or {@link #HEADER}
 */
public record Pin(String chip, int line) {
    /** Stands for whichever chip drives a Raspberry Pi's 40-pin header. */
    public static final String HEADER = "";

    public static final List<String> HEADER_LABELS = List.of("pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835");

    /** Where each GPIO line comes out on the header. */
    private static final List<Integer> POSITIONS = List.of(
            27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13);

    public Pin {
        chip = HEADER_LABELS.contains(chip) ? HEADER : chip;
    }

    public Optional<Integer> headerPosition() {
        return chip.equals(HEADER) && line < POSITIONS.size() ? Optional.of(POSITIONS.get(line)) : Optional.empty();
    }

    @Override
    public String toString() {
        return chip.equals(HEADER) ? "GPIO " + line : chip + ":" + line;
    }
}
