package org.panelwright.machine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.panelwright.machine.hardware.Part;

/** The rendered looks of every state, for each part and set of values with which it can be reached. */
public record Looks(List<Variants> states) {
    /** A part, and the values of just those variables that a state shows. */
    public record Key(Part part, Values shownValues) {}

    /** One state's looks, the first reached first. There is always one, even for a state that nothing reaches. */
    public record Variants(Set<VariableId> shownVariables, Map<Key, Look> looks) {}

    public Optional<Look> find(StateId state, Part part, Values values) {
        Variants variants = states.get(state.index());
        return Optional.ofNullable(variants.looks().get(new Key(part, values.only(variants.shownVariables()))));
    }

    /** The look that stands for a state in a list or a diagram, with the part that it is drawn for. */
    public Map.Entry<Key, Look> first(StateId state) {
        return states.get(state.index()).looks().entrySet().iterator().next();
    }
}
