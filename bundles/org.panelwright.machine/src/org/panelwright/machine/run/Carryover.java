package org.panelwright.machine.run;

import java.util.ArrayList;
import java.util.List;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Situation;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Values;

/** Finds, by name, where a running panel stands in an edited design. */
final class Carryover {
    private Carryover() {}

    static Situation of(Behaviour before, Situation situation, Machine edited) {
        Behaviour after = edited.behaviour();
        Values values = values(before, situation.values(), after);
        List<StateId> states = new ArrayList<>();
        for (PanelModule module : after.modules()) {
            states.add(before.moduleNamed(module.name())
                    .flatMap(old -> after.stateNamed(
                            before.state(situation.state(old.id())).name()))
                    .map(state -> after.settle(state.id(), values))
                    .filter(state ->
                            edited.looks().find(state, module.part(), values).isPresent())
                    .orElseGet(() -> after.settle(module.start(), values)));
        }
        Situation carried = new Situation(states, values);
        return isRendered(edited, carried) ? carried : after.start();
    }

    static boolean isRendered(Machine machine, Situation situation) {
        return machine.modules().stream()
                .allMatch(module -> machine.looks()
                        .find(situation.state(module.id()), module.part(), situation.values())
                        .isPresent());
    }

    /** A variable keeps its value unless its declaration has changed. */
    private static Values values(Behaviour before, Values current, Behaviour after) {
        return Values.of(after.variables().stream()
                .mapToInt(variable -> before.variables().stream()
                        .filter(old -> old.name().equals(variable.name())
                                && old.domain().equals(variable.domain())
                                && old.initial() == variable.initial())
                        .mapToInt(old -> current.get(old.id()))
                        .findFirst()
                        .orElse(variable.initial()))
                .toArray());
    }
}
