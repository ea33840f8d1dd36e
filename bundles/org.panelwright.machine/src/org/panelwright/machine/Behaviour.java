package org.panelwright.machine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a panel does, without what it looks like. Each id is a position in one of these lists. */
public record Behaviour(List<PanelModule> modules, List<Variable> variables, List<State> states) {
    public PanelModule module(ModuleId id) {
        return modules.get(id.index());
    }

    public State state(StateId id) {
        return states.get(id.index());
    }

    public Variable variable(VariableId id) {
        return variables.get(id.index());
    }

    public Optional<PanelModule> moduleNamed(String name) {
        return modules.stream().filter(module -> module.name().equals(name)).findFirst();
    }

    public Optional<State> stateNamed(String name) {
        return states.stream().filter(state -> state.name().equals(name)).findFirst();
    }

    public Situation start() {
        Values values = Values.of(variables.stream().mapToInt(Variable::initial).toArray());
        return new Situation(
                modules.stream().map(module -> settle(module.start(), values)).toList(), values);
    }

    /** The state that a module comes to rest in when it is sent to {@code target}. */
    public StateId settle(StateId target, Values values) {
        State state = state(target);
        while (state.detour().isPresent() && state.detour().get().condition().holds(values)) {
            state = state(state.detour().get().target());
        }
        return state.id();
    }

    /** Works out what a reaction does when it fires on {@code module}. Assignments run in the order written. */
    public Effect effect(Reaction reaction, ModuleId module, Values before) {
        Values values = before;
        for (Assignment assignment : reaction.assignments()) {
            long value = assignment.value().evaluate(values);
            if (!variable(assignment.variable()).domain().contains(value)) {
                return new Effect.OutOfRange(assignment, value);
            }
            values = values.with(assignment.variable(), (int) value);
        }
        Map<ModuleId, StateId> moves = new LinkedHashMap<>();
        for (Move move : reaction.moves()) {
            moves.put(move.module().orElse(module), settle(move.target(), values));
        }
        return new Effect.Change(moves, values, !values.equals(before));
    }

    public Situation apply(Effect.Change change, Situation before) {
        List<StateId> next = new ArrayList<>(before.states());
        if (change.reentersAll()) {
            next.replaceAll(state -> settle(state, change.values()));
        }
        change.moves().forEach((module, state) -> next.set(module.index(), state));
        return new Situation(next, change.values());
    }

    /** The values as a user would write them, for instance {@code level = 3, muted = false}. */
    public String describe(Values values) {
        return variables.stream()
                .map(variable -> variable.name() + " = " + variable.domain().describe(values.get(variable.id())))
                .collect(Collectors.joining(", "));
    }
}
