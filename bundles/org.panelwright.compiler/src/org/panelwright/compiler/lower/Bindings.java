package org.panelwright.compiler.lower;

import java.util.Map;
import java.util.stream.Collectors;
import org.panelwright.model.Parameter;

/** What the parameters of the state being lowered stand for. */
record Bindings(Map<Parameter, Meaning> meanings) {
    static final Bindings NONE = new Bindings(Map.of());

    Meaning of(Parameter parameter) {
        return meanings.get(parameter);
    }

    /** The arguments as they follow a state's name; nothing when there are none. */
    String describe() {
        return meanings.isEmpty()
                ? ""
                : meanings.values().stream().map(Meaning::text).collect(Collectors.joining(", ", "(", ")"));
    }
}
