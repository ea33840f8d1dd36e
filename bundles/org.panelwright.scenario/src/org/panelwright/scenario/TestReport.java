package org.panelwright.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Machine;
import org.panelwright.machine.scenario.Scenario;

/**
 * The outcome of all the scenarios of one design.
 *
 * @param onKit whether they also ran on the virtual kit
 */
public record TestReport(Machine machine, boolean onKit, List<Result> results, Coverage coverage) {
    /** One scenario's outcome, and the real time that it took. */
    public record Result(Scenario scenario, Optional<Failure> failure, Duration took) {}

    public static TestReport run(Machine machine, Optional<FlashImage> flash) {
        Coverage coverage = new Coverage(machine);
        List<Result> results = new ArrayList<>();
        for (Scenario scenario : machine.scenarios()) {
            long start = System.nanoTime();
            Optional<Failure> failure = new ScenarioRun(machine, flash, scenario, coverage).finish();
            results.add(new Result(scenario, failure, Duration.ofNanos(System.nanoTime() - start)));
        }
        return new TestReport(machine, flash.isPresent(), List.copyOf(results), coverage);
    }

    public long failures() {
        return results.stream().filter(result -> result.failure().isPresent()).count();
    }
}
