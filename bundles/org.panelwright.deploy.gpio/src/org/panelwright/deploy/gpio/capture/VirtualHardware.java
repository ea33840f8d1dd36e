package org.panelwright.deploy.gpio.capture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.driver.Hardware;
import org.panelwright.deploy.gpio.driver.ToggledBus;
import org.panelwright.deploy.gpio.wiring.Bus;
import org.panelwright.deploy.gpio.wiring.Signal;
import org.panelwright.deploy.gpio.wiring.Wiring;

/** Pins that are only recorded, on a clock that moves only when a driver waits. Each real thread has one in a capture. */
final class VirtualHardware implements Hardware {
    /** Leaves room to see the resting levels before the first edge. */
    private static final long START_NANOS = 10_000;

    private final class Trace implements Output {
        private final int index;
        private boolean level;

        Trace(Signal signal, boolean high) {
            index = waveform.declare(signal, high);
            level = high;
        }

        @Override
        public void set(boolean high) {
            if (high != level) {
                level = high;
                waveform.change(now, index, high);
            }
        }
    }

    private final Waveform waveform;
    private final Wiring.Buttons buttons;
    private final List<Capture.Press> presses;
    private final Map<Signal, Trace> traces = new HashMap<>();
    private long now = START_NANOS;

    VirtualHardware(Waveform waveform, Wiring.Buttons buttons, List<Capture.Press> presses) {
        this.waveform = waveform;
        this.buttons = buttons;
        this.presses = presses;
    }

    @Override
    public Output output(Signal signal, boolean high) {
        return traces.computeIfAbsent(signal, key -> new Trace(signal, high));
    }

    @Override
    public Output openDrain(Signal signal) {
        return output(signal, true);
    }

    @Override
    public Inputs inputs(List<Signal> signals) {
        List<Trace> pins =
                signals.stream().map(signal -> new Trace(signal, true)).toList();
        return () -> {
            long low = 0;
            for (int i = 0; i < pins.size(); i++) {
                boolean pulled = isPulledLow(signals.get(i));
                pins.get(i).set(!pulled);
                low |= pulled ? 1L << i : 0;
            }
            return low;
        };
    }

    private boolean isPulledLow(Signal input) {
        return presses.stream()
                .filter(press -> press.isDownAt(now))
                .map(Capture.Press::module)
                .anyMatch(module -> buttons.direct().contains(new Wiring.Direct(module, input))
                        || buttons.scanned().stream()
                                .anyMatch(key -> key.module().equals(module)
                                        && buttons.columns().get(key.column()).equals(input)
                                        && !traces.get(buttons.rows().get(key.row())).level));
    }

    @Override
    public Sender spi(Bus bus) throws DeployException {
        return new ToggledBus(this, bus);
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public void waitUntil(long time) {
        now = Math.max(now, time);
    }
}
