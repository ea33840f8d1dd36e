package org.panelwright.deploy.gpio.capture;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.driver.Refresh;
import org.panelwright.deploy.gpio.driver.WiredPanel;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.run.Event;

/**
 * Runs a design on the real drivers in virtual time, and records every pin.
 *
 * @param presses what is done to the buttons meanwhile
 */
public record Capture(Machine machine, Wiring wiring, Duration length, List<Press> presses) {
    public static final Duration LONGEST = Duration.ofMinutes(10);

    /** A button's contacts are closed from a time on, for a while. */
    public record Press(ModuleId module, Duration at, Duration held) {
        boolean isDownAt(long nanos) {
            return nanos >= at.toNanos() && nanos < at.plus(held).toNanos();
        }
    }

    /** Cancelling ends it early. VLC goes off at the end, but the other displays are not blanked: the recording ends on what the design shows. */
    public void write(Writer vcd, Consumer<Event> listener, BooleanSupplier cancelled)
            throws IOException, DeployException {
        Waveform waveform = new Waveform(wiring.signals(), vcd);
        VirtualHardware main = new VirtualHardware(waveform, wiring.buttons(), presses);
        VirtualHardware chain = new VirtualHardware(waveform, wiring.buttons(), presses);
        Refresh refresh = wiring.lcd36x24().isPresent()
                ? new Refresh(chain, wiring.lcd36x24().get())
                : null;
        WiredPanel panel = new WiredPanel(main, wiring, picture -> refresh.offer(picture), machine, listener);
        waveform.writeHeader();
        chain.waitUntil(main.now());
        long end = length.toNanos();
        for (long next = main.now(); next < end; ) {
            main.waitUntil(next);
            next = Math.max(panel.step(), main.now());
            end = cancelled.getAsBoolean() ? Math.min(next, end) : end;
            while (refresh != null && refresh.due() < Math.min(next, end)) {
                refresh.step();
                waveform.flushBefore(Math.min(chain.now(), next));
            }
            waveform.flushBefore(refresh == null ? next : Math.min(chain.now(), next));
        }
        if (refresh != null) {
            chain.pause(1_000);
            refresh.stop();
        }
        waveform.finish(end);
    }
}
