package org.panelwright.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Variable;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.run.Shown;
import org.panelwright.machine.scenario.Step;
import org.panelwright.pixels.Bitmap;

/** Checks the steps that expect something. */
final class Expectations {
    private Expectations() {}

    static Optional<Failure> check(Step step, Interpreter interpreter) {
        Behaviour behaviour = interpreter.machine().behaviour();
        if (step instanceof Step.ExpectValue value) {
            Variable variable = behaviour.variable(value.variable());
            int actual = interpreter.situation().values().get(variable.id());
            LongFunction<String> words =
                    each -> variable.name() + " = " + variable.domain().describe(each);
            return unless(actual == value.value(), step, interpreter, words.apply(value.value()), words.apply(actual));
        }
        if (step instanceof Step.ExpectState state) {
            Shown shown = interpreter.shown(state.module());
            String subject = shown.module().name() + " in ";
            return unless(
                    state.states().contains(shown.state().id()),
                    step,
                    interpreter,
                    subject + state.name(),
                    subject + shown.state().name());
        }
        if (step instanceof Step.ExpectBacklight light) {
            Shown shown = interpreter.shown(light.module());
            Backlight wanted = new Backlight(light.on(), light.off().orElse(light.on()));
            boolean holds = light.off().isPresent()
                    ? shown.backlight().equals(wanted)
                    : shown.backlight().on().equals(light.on());
            return unless(
                    holds,
                    step,
                    interpreter,
                    describe(shown.module(), wanted),
                    describe(shown.module(), shown.backlight()));
        }
        Step.ExpectFace face = (Step.ExpectFace) step;
        Shown shown = interpreter.shown(face.module());
        return pictures(
                step,
                Failure.Source.INTERPRETER,
                interpreter,
                shown,
                face.face().bitmap(),
                shown.face().bitmap());
    }

    /** Compares every module of the virtual kit with the interpreter's. */
    static Optional<Failure> compare(Step step, Interpreter interpreter, VirtualKit kit) {
        return interpreter.machine().modules().stream()
                .flatMap(module -> compare(step, interpreter, kit, interpreter.shown(module.id())).stream())
                .findFirst();
    }

    private static Optional<Failure> compare(Step step, Interpreter interpreter, VirtualKit kit, Shown shown) {
        int number = shown.module().id().index() + 1;
        if (!kit.backlight(number).equals(shown.backlight())) {
            return Optional.of(new Failure(
                    step.place(),
                    Failure.Source.VIRTUAL_KIT,
                    describe(shown.module(), shown.backlight()),
                    describe(shown.module(), kit.backlight(number)),
                    interpreter.now(),
                    List.of()));
        }
        return pictures(
                step,
                Failure.Source.VIRTUAL_KIT,
                interpreter,
                shown,
                shown.face().bitmap(),
                kit.picture(number));
    }

    private static Optional<Failure> pictures(
            Step step, Failure.Source source, Interpreter interpreter, Shown shown, Bitmap wanted, Bitmap actual) {
        return wanted.equals(actual)
                ? Optional.empty()
                : Optional.of(new Failure(
                        step.place(),
                        source,
                        "one picture on " + shown.module().name(),
                        "another, in " + shown.state().name(),
                        interpreter.now(),
                        List.of(wanted, actual)));
    }

    private static Optional<Failure> unless(
            boolean holds, Step step, Interpreter interpreter, String expected, String shown) {
        return holds
                ? Optional.empty()
                : Optional.of(new Failure(
                        step.place(), Failure.Source.INTERPRETER, expected, shown, interpreter.now(), List.of()));
    }

    private static String describe(PanelModule module, Backlight backlight) {
        return module.name() + " backlight " + module.part().lamp().describe(backlight);
    }
}
