package org.panelwright.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.Look;
import org.panelwright.machine.Machine;
import org.panelwright.machine.Move;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.Term;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Lettering;

/** Compares what a design compiles to with what it should mean. */
final class Agreement {
    private Agreement() {}

    static void check(Draft draft, PlainPanel plain, String story) throws Exception {
        Compilation compilation = new DesignCompiler().compile(draft.parsed());
        assertEquals(
                List.of(),
                compilation.diagnostics().stream().filter(Diagnostic::isError).toList(),
                story);
        Machine machine = compilation.requireMachine();
        assertEquals(
                plain.states.keySet(),
                machine.states().stream().map(State::name).collect(Collectors.toSet()),
                story);
        machine.modules()
                .forEach(module -> assertEquals(
                        plain.starts.get(module.name()),
                        machine.states().get(module.start().index()).name(),
                        story));
        for (State state : machine.states()) {
            PlainPanel.Key key = plain.states.get(state.name());
            Look look = machine.looks().first(state.id()).getValue();
            List<Bitmap> faces = new ArrayList<>();
            for (String word : key.frames) {
                faces.add(Lettering.draw(List.of(word), Part.LCD36X24.size(), Optional.empty(), Alignment.CENTRED));
            }
            assertEquals(
                    faces,
                    look.frames().stream().map(frame -> frame.face().bitmap()).toList(),
                    story);
            assertEquals(
                    key.colour.isEmpty() ? "white" : key.colour,
                    Lamp.RGB.describe(look.frames().get(0).backlight()),
                    story);
            assertEquals(key.isFinal, state.isFinal(), story);
            List<String> meant = key.rules.stream()
                    .map(rule -> rule + (rule.isTimer() ? " at " + key.millis(rule) : ""))
                    .toList();
            assertEquals(
                    meant,
                    state.reactions().stream()
                            .map(each -> describe(machine, look, each))
                            .toList(),
                    story);
        }
    }

    private static String describe(Machine machine, Look look, Reaction reaction) {
        String trigger = reaction.trigger() instanceof Trigger.After after
                ? Long.toString(after.delay().toMillis())
                : reaction.trigger().describe().substring(3);
        PlainPanel.Rule rule = new PlainPanel.Rule(trigger, !reaction.guard().equals(Term.TRUE));
        for (Move move : reaction.moves()) {
            rule.moves.put(
                    move.module()
                            .map(id -> machine.modules().get(id.index()).name())
                            .orElse(""),
                    machine.states().get(move.target().index()).name());
        }
        return rule + (rule.isTimer() ? " at " + look.until(reaction.trigger()).toMillis() : "");
    }
}
