package org.panelwright.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Machine;
import org.panelwright.machine.run.Event;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.machine.scenario.Step;

/**
 * Plays a scenario step by step in virtual time. With flash content, a virtual kit runs those bytes alongside, and at
 * every expectation it has to show what the interpreter shows.
 */
public final class ScenarioRun {
    /** A day and a half of a lively animation. A longer wait is a slip, and would look like a hang. */
    private static final int MOST_TIMERS = 500_000;

    private final Scenario scenario;
    private final Interpreter interpreter;
    private final Optional<VirtualKit> kit;
    private int next;
    private int timers;
    private Optional<Failure> failure = Optional.empty();
    private Optional<Event.Refused> refused = Optional.empty();

    public ScenarioRun(Machine machine, Optional<FlashImage> flash, Scenario scenario, Consumer<Event> listener) {
        this.scenario = scenario;
        interpreter = new Interpreter(machine, listener.andThen(this::noteRefusal));
        kit = flash.map(image -> VirtualKit.holding(
                image, Reading.DEFAULT.withTimerUnit(machine.raw().tick())));
    }

    /** The panel as the steps so far have left it. */
    public Interpreter interpreter() {
        return interpreter;
    }

    /** Empty once the scenario has ended or failed. */
    public Optional<Step> nextStep() {
        return failure.isEmpty() && next < scenario.steps().size()
                ? Optional.of(scenario.steps().get(next))
                : Optional.empty();
    }

    public Optional<Failure> failure() {
        return failure;
    }

    /** Takes the remaining steps, and stops at the first failure. */
    public Optional<Failure> finish() {
        while (nextStep().isPresent()) {
            step();
        }
        return failure;
    }

    public void step() {
        Step step = nextStep().orElseThrow();
        next++;
        if (step instanceof Step.Press press) {
            interpreter.press(press.module());
            kit.ifPresent(running -> running.press(press.module().index() + 1));
            pass(press.held(), step);
            interpreter.release(press.module());
        } else if (step instanceof Step.Wait wait) {
            pass(wait.duration(), step);
        } else {
            failure = Expectations.check(step, interpreter)
                    .or(() -> kit.flatMap(running -> Expectations.compare(step, interpreter, running)));
        }
        failure = failure.or(() -> refused.map(event -> new Failure(
                step.place(),
                Failure.Source.INTERPRETER,
                event.variable().name() + " to stay in its range",
                "the value " + event.value(),
                interpreter.now(),
                List.of())));
    }

    private void pass(Duration duration, Step step) {
        Duration end = interpreter.now().plus(duration);
        for (Optional<Duration> due = interpreter.nextTimer();
                due.filter(time -> time.compareTo(end) < 0).isPresent();
                due = interpreter.nextTimer()) {
            if (++timers > MOST_TIMERS) {
                failure = Optional.of(new Failure(
                        step.place(),
                        Failure.Source.INTERPRETER,
                        "a scenario of at most " + MOST_TIMERS + " frames and timers",
                        "more",
                        interpreter.now(),
                        List.of()));
                return;
            }
            interpreter.advanceTo(due.get());
        }
        interpreter.advanceTo(end);
        kit.ifPresent(running -> running.advance(duration));
    }

    private void noteRefusal(Event event) {
        if (event instanceof Event.Refused refusal) {
            refused = Optional.of(refusal);
        }
    }
}
