package org.panelwright.compiler.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;

/**
 * The states made so far. A state gets its id when something first refers to it and is defined afterwards, so that
 * states can refer to each other without recursion.
 */
final class StateTable {
    private final List<State> states = new ArrayList<>();
    private final List<Appearance> appearances = new ArrayList<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();

    StateId reserve() {
        states.add(null);
        appearances.add(null);
        return new StateId(states.size() - 1);
    }

    void define(State state, Appearance appearance) {
        states.set(state.id().index(), state);
        appearances.set(state.id().index(), appearance);
    }

    void later(Runnable definition) {
        pending.add(definition);
    }

    /** Defines every state that has been reserved, and those that they lead to. */
    void complete() {
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
    }

    List<State> states() {
        return List.copyOf(states);
    }

    List<Appearance> appearances() {
        return List.copyOf(appearances);
    }
}
