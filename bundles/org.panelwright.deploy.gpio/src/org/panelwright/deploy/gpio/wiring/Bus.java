package org.panelwright.deploy.gpio.wiring;

import java.util.Optional;

/**
 * A clock and a data line. The clock rests high, and data is taken on its falling edge: SPI mode 2.
 *
 * @param spi the bus and device numbers of a spidev, such as {@code 0.0}; empty when the pins are toggled by software
 */
public record Bus(Optional<String> spi, Signal clock, Signal data, int hertz, boolean lsbFirst) {
    /** Rounded up, so that the clock is never faster than asked. */
    public long halfPeriodNanos() {
        return (500_000_000L + hertz - 1) / hertz;
    }
}
