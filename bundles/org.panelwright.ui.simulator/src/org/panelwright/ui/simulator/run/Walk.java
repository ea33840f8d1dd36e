package org.panelwright.ui.simulator.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Machine;
import org.panelwright.machine.run.Event;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.machine.scenario.Step;
import org.panelwright.scenario.Failure;
import org.panelwright.scenario.ScenarioRun;

/** A scenario that is taken one step at a time. The expectations of one line count as one step. */
public final class Walk {
    /** A step runs on the UI thread, so one that waits through more timers than this is left to a background run. */
    private static final int MOST_EVENTS = 50_000;

    private final Scenario scenario;
    private final ScenarioRun run;
    private boolean stepping;
    private int events;
    private boolean tooLong;

    Walk(Machine machine, Optional<FlashImage> flash, Scenario scenario, Consumer<Event> listener) {
        this.scenario = scenario;
        run = new ScenarioRun(machine, flash, scenario, listener.andThen(event -> {
            if (stepping && ++events > MOST_EVENTS) {
                throw new CancellationException();
            }
        }));
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Empty once the scenario has ended, failed or been given up. */
    public Optional<Step> next() {
        return tooLong ? Optional.empty() : run.nextStep();
    }

    public Optional<Failure> failure() {
        return run.failure();
    }

    public boolean isTooLong() {
        return tooLong;
    }

    public void step() {
        Step first = next().orElseThrow();
        events = 0;
        stepping = true;
        try {
            do {
                run.step();
            } while (expects(first)
                    && next().filter(step -> expects(step)
                                    && step.place().line() == first.place().line())
                            .isPresent());
        } catch (CancellationException overBudget) {
            tooLong = true;
        } finally {
            stepping = false;
        }
    }

    Interpreter interpreter() {
        return run.interpreter();
    }

    private static boolean expects(Step step) {
        return !(step instanceof Step.Press || step instanceof Step.Wait);
    }
}
