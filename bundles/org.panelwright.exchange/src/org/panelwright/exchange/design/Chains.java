package org.panelwright.exchange.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.panelwright.exchange.content.NamedContent;
import org.panelwright.flash.Targets;
import org.panelwright.machine.hardware.Address;

/**
 * Joins loops into one state where each only leads on to the next. A kit's loop has one frame time, so that is how the
 * compiler writes frames of different lengths.
 */
final class Chains {
    private final NamedContent source;
    private final Links links;
    private final Map<Address, Set<Integer>> occupants;

    private Chains(NamedContent source, Links links) {
        this.source = source;
        this.links = links;
        occupants = links.occupants();
    }

    static SortedMap<Address, Run> join(Collection<Run> loops, NamedContent source, Links links) {
        Chains chains = new Chains(source, links);
        List<List<Run>> groups = new ArrayList<>();
        Run previous = null;
        for (Run loop : loops) {
            if (previous == null || !chains.continues(previous, loop)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(loop);
            previous = loop;
        }
        SortedMap<Address, Run> runs = new TreeMap<>();
        groups.stream().map(Run::chain).forEach(run -> runs.put(run.start(), run));
        return runs;
    }

    private boolean continues(Run previous, Run next) {
        Address start = next.start();
        Set<Integer> switches = occupants.get(previous.start());
        Targets onward = switches.contains(0) ? new Targets(start, Address.NONE) : new Targets(Address.NONE, start);
        return switches.size() == 1
                && start.value() == previous.head().end().value() + 1
                && previous.jump().equals(onward)
                && links.mentions(start) == previous.frames().size()
                && next.jumps()
                && next.head().press().equals(previous.head().press())
                && !next.head().timers().equals(previous.head().timers())
                && name(start).equals(name(previous.start()));
    }

    private Optional<String> name(Address address) {
        return source.name(address).flatMap(Naming::identifier);
    }
}
