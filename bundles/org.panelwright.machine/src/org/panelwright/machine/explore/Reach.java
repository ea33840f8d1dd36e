package org.panelwright.machine.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Effect;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.Situation;
import org.panelwright.machine.Values;

/**
 * Where each module can get to, following each by itself. That is exact for a design without variables. With them it
 * may find too much, but never too little, and it stays small where the combinations of many modules would not.
 */
public final class Reach {
    private final Behaviour behaviour;
    private final Set<Visit> visits = new LinkedHashSet<>();
    private final Deque<Visit> open = new ArrayDeque<>();
    private final Map<Values, List<Visit>> visitsByValues = new HashMap<>();
    private final Map<Values, Set<Shift>> shifts = new HashMap<>();

    /** A change of the variables, which takes along every module that it does not move. */
    private record Shift(Values values, Set<ModuleId> moved) {}

    private Reach(Behaviour behaviour) {
        this.behaviour = behaviour;
    }

    /** The visits that follow from {@code roots}, nearest first; empty when there are more than {@code limit}. */
    public static Optional<Set<Visit>> from(Behaviour behaviour, Collection<Visit> roots, int limit) {
        Reach reach = new Reach(behaviour);
        roots.forEach(reach::add);
        while (!reach.open.isEmpty()) {
            if (reach.visits.size() > limit) {
                return Optional.empty();
            }
            reach.expand(reach.open.remove());
        }
        return Optional.of(reach.visits);
    }

    public static List<Visit> visits(Situation situation) {
        return IntStream.range(0, situation.states().size())
                .mapToObj(index ->
                        new Visit(new ModuleId(index), situation.states().get(index), situation.values()))
                .toList();
    }

    private void expand(Visit visit) {
        List<Visit> peers = visitsByValues.computeIfAbsent(visit.values(), values -> new ArrayList<>());
        Set<Shift> known = shifts.computeIfAbsent(visit.values(), values -> new LinkedHashSet<>());
        peers.add(visit);
        known.forEach(shift -> carry(visit, shift));
        boolean hasButton = behaviour.module(visit.module()).hasButton();
        for (Reaction reaction : behaviour.state(visit.state()).enabled(visit.values(), hasButton)) {
            if (behaviour.effect(reaction, visit.module(), visit.values()) instanceof Effect.Change change) {
                change.moves().forEach((module, state) -> add(new Visit(module, state, change.values())));
                Shift shift = new Shift(change.values(), change.moves().keySet());
                if (change.reentersAll() && known.add(shift)) {
                    peers.forEach(peer -> carry(peer, shift));
                }
            }
        }
    }

    private void carry(Visit visit, Shift shift) {
        if (!shift.moved().contains(visit.module())) {
            add(new Visit(visit.module(), behaviour.settle(visit.state(), shift.values()), shift.values()));
        }
    }

    private void add(Visit visit) {
        if (visits.add(visit)) {
            open.add(visit);
        }
    }
}
