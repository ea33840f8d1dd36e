package org.panelwright.deploy.gpio.driver;

import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Bus;

/** A bus on two plain pins. Both rest high, so that in a matrix the other modules on this clock hear only FFH, which they ignore. */
public final class ToggledBus implements Hardware.Sender {
    private final Hardware hardware;
    private final Hardware.Output clock;
    private final Hardware.Output data;
    private final long halfPeriod;
    private final boolean lsbFirst;

    public ToggledBus(Hardware hardware, Bus bus) throws DeployException {
        this.hardware = hardware;
        clock = hardware.output(bus.clock(), true);
        data = hardware.output(bus.data(), true);
        halfPeriod = bus.halfPeriodNanos();
        lsbFirst = bus.lsbFirst();
    }

    @Override
    public void send(byte[] bytes, int length) throws DeployException {
        for (int i = 0; i < length; i++) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                data.set((bytes[i] >> (lsbFirst ? bit : 7 - bit) & 1) != 0);
                hardware.pause(halfPeriod);
                clock.set(false);
                hardware.pause(halfPeriod);
                clock.set(true);
            }
        }
        hardware.pause(halfPeriod);
        data.set(true);
    }
}
