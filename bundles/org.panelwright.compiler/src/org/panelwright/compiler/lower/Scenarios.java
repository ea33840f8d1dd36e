package org.panelwright.compiler.lower;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.picture.Painter;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Values;
import org.panelwright.machine.Variable;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.Part;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.machine.scenario.Step;
import org.panelwright.model.ExpectStep;
import org.panelwright.model.Expectation;
import org.panelwright.model.PressStep;
import org.panelwright.model.ScenarioDeclaration;
import org.panelwright.model.ScenarioStep;
import org.panelwright.model.SwitchExpectation;
import org.panelwright.model.ValueExpectation;
import org.panelwright.model.WaitStep;

/** Lowers scenarios. */
final class Scenarios {
    private final Context context;

    Scenarios(Context context) {
        this.context = context;
    }

    Scenario lower(ScenarioDeclaration scenario) {
        List<Step> steps = context.report.attemptEach(scenario.getSteps(), this::steps).stream()
                .flatMap(List::stream)
                .toList();
        return new Scenario(Rejection.sound(scenario.getTitle()), steps, Places.of(scenario));
    }

    private List<Step> steps(ScenarioStep step) {
        Place place = Places.of(step);
        if (step instanceof WaitStep wait) {
            return List.of(new Step.Wait(context.expressions.duration(wait.getDuration(), Bindings.NONE), place));
        }
        if (step instanceof PressStep press) {
            ModuleId module = context.expressions.module(press.getSubject(), press, Bindings.NONE);
            if (context.switches.get(module.index()).isDisplay()) {
                throw new Rejection(
                        CompilerProblem.NOT_ON_THIS_PART,
                        place,
                        "'" + press.getSubject().getName() + "' is a display and has no button",
                        "press a switch");
            }
            Duration held = press.getDuration() == null
                    ? Duration.ZERO
                    : context.expressions.duration(press.getDuration(), Bindings.NONE);
            return Collections.nCopies(
                    Objects.requireNonNullElse(press.getTimes(), 1), new Step.Press(module, held, place));
        }
        return context.report.attemptEach(((ExpectStep) step).getExpectations(), this::expectations).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Step> expectations(Expectation expectation) {
        Place place = Places.of(expectation);
        if (expectation instanceof ValueExpectation value) {
            Variable variable = context.expressions.variable(value.getVariable(), value, Bindings.NONE);
            return List.of(new Step.ExpectValue(
                    variable.id(),
                    context.expressions.constant(value.getValue(), variable.domain(), Bindings.NONE),
                    place));
        }
        SwitchExpectation shown = (SwitchExpectation) expectation;
        ModuleId module = context.expressions.module(shown.getSubject(), shown, Bindings.NONE);
        Part part = context.part(module);
        List<Step> steps = new ArrayList<>();
        if (shown.getState() != null) {
            Meaning.Goal goal = context.goals.of(shown.getState(), Bindings.NONE);
            steps.add(new Step.ExpectState(module, goal.text(), states(goal), place));
        }
        Drawing drawing = shown.getPicture() == null
                ? Drawing.blank(place)
                : context.pictures.lower(shown.getPicture(), Bindings.NONE);
        Lights lights = context.pictures.lights(shown.getLighting(), Bindings.NONE, Lights.WHITE);
        if (!Appearance.still(drawing, lights).shownVariables().isEmpty()) {
            throw new Rejection(
                    CompilerProblem.WRONG_TYPE,
                    place,
                    "an expectation cannot depend on a variable",
                    "write out what should be shown");
        }
        if (shown.getPicture() != null) {
            steps.add(new Step.ExpectFace(
                    module, new Painter(context.files, part, Values.NONE).paint(drawing, 0), place));
        }
        if (shown.getLighting() != null) {
            Backlight codes = lights.codes(part.lamp(), Values.NONE);
            steps.add(new Step.ExpectBacklight(
                    module,
                    codes.on(),
                    Optional.ofNullable(shown.getLighting().getOff()).map(given -> codes.off()),
                    place));
        }
        return steps;
    }

    private Set<StateId> states(Meaning.Goal goal) {
        if (goal instanceof Meaning.StateGoal state) {
            return Set.of(state.state());
        }
        context.states.complete();
        return context.states.states().stream()
                .filter(state -> state.declaration().equals(goal.text()))
                .map(State::id)
                .collect(Collectors.toSet());
    }
}
