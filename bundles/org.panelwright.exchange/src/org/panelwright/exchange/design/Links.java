package org.panelwright.exchange.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.machine.hardware.Address;

/** Which switch can come to which address, as the compiler will see it. Switches count from 0. */
final class Links {
    private static final Address USUAL_SECOND_START = new Address(2);

    private final Targets starts;
    private final Map<Address, AttributeBlock> blocks = new TreeMap<>();
    private final Map<Address, List<Integer>> visitors = new HashMap<>();

    Links(FlashImage content) {
        starts = new Targets(
                Address.FIRST, content.setup().flatMap(SetupBlock::secondStart).orElse(USUAL_SECOND_START));
        content.usedAddresses()
                .forEach(address -> content.block(address).ifPresent(block -> blocks.put(address, block)));
        note(starts);
        for (AttributeBlock block : blocks.values()) {
            note(block.press());
            note(block.jump());
        }
    }

    static List<Address> both(Targets targets) {
        return List.of(targets.first(), targets.second());
    }

    Targets starts() {
        return starts;
    }

    Collection<AttributeBlock> blocks() {
        return blocks.values();
    }

    /** How many start, press and jump fields name the address. */
    int mentions(Address address) {
        return visitors.getOrDefault(address, List.of()).size();
    }

    /** The switches that can be in the state at each block. One that power-up never leads to counts as the first's. */
    Map<Address, Set<Integer>> occupants() {
        Set<Address> reached = new HashSet<>();
        Deque<Address> waiting = new ArrayDeque<>(both(starts));
        while (!waiting.isEmpty()) {
            AttributeBlock block = blocks.get(waiting.pop());
            if (block != null && reached.add(block.address())) {
                waiting.addAll(both(block.press()));
                if (block.timers().ticks() > 0 && block.end().compareTo(block.address()) >= 0) {
                    waiting.addAll(both(block.jump()));
                }
            }
        }
        Map<Address, Set<Integer>> occupants = new HashMap<>();
        for (Address address : blocks.keySet()) {
            Set<Integer> switches = new TreeSet<>(visitors.getOrDefault(address, List.of()));
            if (!reached.contains(address)) {
                switches.add(0);
            }
            occupants.put(address, switches);
        }
        return occupants;
    }

    private void note(Targets targets) {
        for (int slot = 0; slot < 2; slot++) {
            visitors.computeIfAbsent(both(targets).get(slot), key -> new ArrayList<>())
                    .add(slot);
        }
    }
}
