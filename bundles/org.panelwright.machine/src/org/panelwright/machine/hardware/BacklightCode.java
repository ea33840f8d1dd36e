package org.panelwright.machine.hardware;

import java.util.HexFormat;

/** An LED colour code as the hardware takes it. What it looks like depends on the {@link Lamp}. */
public record BacklightCode(int value) {
    public BacklightCode {
        if (value < 0 || value > 0xFF) {
            throw new IllegalArgumentException("LED code out of range: " + value);
        }
    }

    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }
}
