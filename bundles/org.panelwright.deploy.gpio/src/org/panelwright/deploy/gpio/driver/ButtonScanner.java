package org.panelwright.deploy.gpio.driver;

import java.util.ArrayList;
import java.util.List;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Signal;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.machine.ModuleId;

/** Reads the buttons. A change counts once it has lasted for the debounce time. */
final class ButtonScanner {
    public static final long PERIOD_NANOS = 1_000_000;

    /** For a column's pull-up to raise it after the row before. */
    private static final long SETTLE_NANOS = 10_000;

    /** Hears of debounced changes. */
    public interface Listener {
        void changed(ModuleId module, boolean down);
    }

    /** Where a button's bit is among the readings, and its recent past. */
    private static final class Contact {
        private final ModuleId module;
        private final int reading;
        private final int bit;
        private boolean closed;
        private boolean down;
        private long since;

        Contact(ModuleId module, int reading, int bit) {
            this.module = module;
            this.reading = reading;
            this.bit = bit;
        }
    }

    private final Hardware hardware;
    private final long debounce;
    private final List<Hardware.Output> rows = new ArrayList<>();
    /** The columns once for each row, and then the buttons with pins of their own. */
    private final List<Hardware.Inputs> inputs = new ArrayList<>();

    private final List<Contact> contacts = new ArrayList<>();
    private final long[] readings;

    ButtonScanner(Hardware hardware, Wiring.Buttons wiring) throws DeployException {
        this.hardware = hardware;
        debounce = wiring.debounce().toNanos();
        Hardware.Inputs columns = hardware.inputs(wiring.columns());
        for (Signal row : wiring.rows()) {
            // Open drain, or two buttons down in one column would short two rows.
            rows.add(hardware.openDrain(row));
            inputs.add(columns);
        }
        wiring.scanned().forEach(key -> contacts.add(new Contact(key.module(), key.row(), key.column())));
        for (int first = 0; first < wiring.direct().size(); first += Long.SIZE) {
            List<Wiring.Direct> some = wiring.direct()
                    .subList(first, Math.min(first + Long.SIZE, wiring.direct().size()));
            for (int bit = 0; bit < some.size(); bit++) {
                contacts.add(new Contact(some.get(bit).module(), inputs.size(), bit));
            }
            inputs.add(hardware.inputs(some.stream().map(Wiring.Direct::signal).toList()));
        }
        readings = new long[inputs.size()];
    }

    public boolean isEmpty() {
        return contacts.isEmpty();
    }

    public void scan(Listener listener) throws DeployException {
        long now = hardware.now();
        for (int i = 0; i < readings.length; i++) {
            if (i < rows.size()) {
                rows.get(i).set(false);
                hardware.pause(SETTLE_NANOS);
                readings[i] = inputs.get(i).low();
                rows.get(i).set(true);
            } else {
                readings[i] = inputs.get(i).low();
            }
        }
        for (Contact contact : contacts) {
            boolean closed = (readings[contact.reading] >> contact.bit & 1) != 0;
            if (closed != contact.closed) {
                contact.closed = closed;
                contact.since = now;
            } else if (closed != contact.down && now - contact.since >= debounce) {
                contact.down = closed;
                listener.changed(contact.module, closed);
            }
        }
    }
}
