package org.panelwright.deploy.kit.virtual;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.panelwright.machine.hardware.Address;

/**
 * What goes wrong in a {@link VirtualKit}. The same seed and the same traffic give the same faults.
 *
 * @param rates each fault's chance, from 0 to 1
 * @param deadCell an address whose image has a first byte that never programs
 * @param unplugAfter how many bytes from the host arrive before the cable is pulled
 */
public record Faults(long seed, Map<Fault, Double> rates, Optional<Address> deadCell, OptionalLong unplugAfter) {
    public static final Faults NONE = seeded(0);

    public Faults {
        rates = Map.copyOf(rates);
    }

    public static Faults seeded(long seed) {
        return new Faults(seed, Map.of(), Optional.empty(), OptionalLong.empty());
    }

    public Faults with(Fault fault, double rate) {
        Map<Fault, Double> changed = new HashMap<>(rates);
        changed.put(fault, rate);
        return new Faults(seed, changed, deadCell, unplugAfter);
    }

    public Faults withDeadCell(Address address) {
        return new Faults(seed, rates, Optional.of(address), unplugAfter);
    }

    public Faults unpluggedAfter(long bytes) {
        return new Faults(seed, rates, deadCell, OptionalLong.of(bytes));
    }
}
