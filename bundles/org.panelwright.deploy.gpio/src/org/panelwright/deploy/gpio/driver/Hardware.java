package org.panelwright.deploy.gpio.driver;

import java.util.List;
import java.util.Optional;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Bus;
import org.panelwright.deploy.gpio.wiring.Signal;

/** What the drivers need of a board, real or virtual. One thread uses an instance, and no call but the opening ones allocates. */
public interface Hardware {
    /** A pin that is driven. */
    interface Output {
        void set(boolean high) throws DeployException;
    }

    /** Up to 64 pins with pull-ups. */
    interface Inputs {
        /** A bit for each pin, the first lowest, set when the pin is low. */
        long low() throws DeployException;
    }

    /** The sending end of a {@link Bus}. */
    interface Sender {
        /** Returns once the last bit is out. */
        void send(byte[] bytes, int length) throws DeployException;
    }

    /** Asking again for the same signal gives the same output. */
    Output output(Signal signal, boolean high) throws DeployException;

    /** An output that only pulls low, and starts released. */
    Output openDrain(Signal signal) throws DeployException;

    Inputs inputs(List<Signal> signals) throws DeployException;

    /** Opens a bus that has an SPI controller. */
    Sender spi(Bus bus) throws DeployException;

    /** Nanoseconds on a steady clock. */
    long now();

    void waitUntil(long time);

    default void pause(long nanos) {
        waitUntil(now() + nanos);
    }

    default Sender sender(Bus bus) throws DeployException {
        return bus.spi().isPresent() ? spi(bus) : new ToggledBus(this, bus);
    }

    default Output[] outputs(List<Signal> signals, boolean high) throws DeployException {
        Output[] outputs = new Output[signals.size()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = output(signals.get(i), high);
        }
        return outputs;
    }

    /** An output that may not be connected. */
    default Output output(Optional<Signal> signal, boolean high) throws DeployException {
        return signal.isPresent() ? output(signal.get(), high) : level -> {};
    }
}
