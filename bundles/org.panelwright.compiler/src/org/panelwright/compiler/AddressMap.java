package org.panelwright.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Values;
import org.panelwright.machine.hardware.Address;

/**
 * Where the compiler put each state.
 *
 * @param entries by address; states that were merged share theirs
 * @param used how many addresses are taken, those that a raw block keeps erased included
 */
public record AddressMap(Machine machine, List<Entry> entries, int used) {
    /**
     * One state as one switch shows it.
     *
     * @param addresses one for each frame and piece of a long wait, in the order shown; the state is entered at the first
     */
    public record Entry(State state, PanelModule module, Values values, List<Address> addresses) {
        public Address start() {
            return addresses.get(0);
        }
    }

    public List<Entry> of(StateId state) {
        return entries.stream()
                .filter(entry -> entry.state().id().equals(state))
                .toList();
    }

    /** The entries that show each address. */
    public SortedMap<Address, List<Entry>> byAddress() {
        SortedMap<Address, List<Entry>> owners = new TreeMap<>();
        for (Entry entry : entries) {
            entry.addresses()
                    .forEach(address -> owners.computeIfAbsent(address, key -> new ArrayList<>())
                            .add(entry));
        }
        return owners;
    }

    public String toJson() {
        return AddressMapText.json(this);
    }

    public String toCHeader() {
        return AddressMapText.header(this);
    }
}
