package org.panelwright.deploy.gpio.wiring;

import java.util.Optional;

/**
 * One wire.
 *
 * @param name what a capture calls it
 * @param leadsTo its far end, in words
 * @param pin empty when the design names none and no default is left, or when an SPI controller's pins are not known
 */
public record Signal(String name, String leadsTo, Optional<Pin> pin, Origin origin) {
    /** Who chose the pin. */
    public enum Origin {
        DECLARED,
        DEFAULT,
        SPI
    }

    public boolean isUnplaced() {
        return pin.isEmpty() && origin != Origin.SPI;
    }
}
