package org.panelwright.compiler;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Durations;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.run.Shown;

/** A design running on the interpreter, spoken to by name. */
final class Panel {
    private final Interpreter interpreter;
    private final Behaviour behaviour;

    Panel(String text) {
        interpreter = new Interpreter(Designs.good(text).machine().orElseThrow(), event -> {});
        behaviour = interpreter.machine().behaviour();
    }

    Interpreter interpreter() {
        return interpreter;
    }

    ModuleId id(String module) {
        return behaviour.moduleNamed(module).orElseThrow().id();
    }

    Panel press(String... modules) {
        Stream.of(modules).forEach(module -> interpreter.click(id(module)));
        return this;
    }

    Panel after(String duration) {
        interpreter.advance(Durations.parse(duration));
        return this;
    }

    Shown shown(String module) {
        return interpreter.shown(id(module));
    }

    /** The state of each module, in their order. */
    String states() {
        return interpreter.machine().modules().stream()
                .map(module -> interpreter.shown(module.id()).state().name())
                .collect(Collectors.joining(" | "));
    }

    String values() {
        return behaviour.describe(interpreter.situation().values());
    }
}
