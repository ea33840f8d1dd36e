package org.panelwright.machine;

import java.util.List;

/** The state of every module and the value of every variable: all there is to a running panel but its timers. */
public record Situation(List<StateId> states, Values values) {
    public Situation {
        states = List.copyOf(states);
    }

    public StateId state(ModuleId module) {
        return states.get(module.index());
    }

    /** The default, built on multiples of 31, collides heavily for pairs of small indexes. */
    @Override
    public int hashCode() {
        int hash = values.hashCode();
        for (StateId state : states) {
            hash = hash * Values.HASH_FACTOR + state.index();
        }
        return hash;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Situation that && states.equals(that.states) && values.equals(that.values);
    }
}
