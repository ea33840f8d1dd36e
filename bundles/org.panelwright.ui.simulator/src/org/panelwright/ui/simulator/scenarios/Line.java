package org.panelwright.ui.simulator.scenarios;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelwright.files.Place;
import org.panelwright.machine.Machine;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.scenario.Failure;

/** A row of the Scenarios view: a scenario, or something that no scenario covers. */
record Line(
        Mark mark, String title, String result, Place place, Optional<Scenario> scenario, Optional<Failure> failure) {
    /** Each has an icon of its name. */
    enum Mark {
        WAITING,
        PASSED,
        FAILED,
        UNCOVERED
    }

    /** Results for another compile than {@code machine} are not shown. */
    static List<Line> all(Machine machine, Optional<Results> latest) {
        Optional<Results> results = latest.filter(each -> each.machine() == machine);
        Stream<Line> scenarios = machine.scenarios().stream()
                .map(scenario -> of(scenario, results.map(Results::verdicts).orElseGet(IdentityHashMap::new)));
        Stream<Line> missed = results.flatMap(Results::coverage).stream()
                .flatMap(coverage ->
                        Stream.concat(coverage.missedStates().stream(), coverage.missedReactions().stream()))
                .map(item -> new Line(
                        Mark.UNCOVERED,
                        item.description(),
                        "not covered",
                        item.place(),
                        Optional.empty(),
                        Optional.empty()));
        return Stream.concat(scenarios, missed).toList();
    }

    private static Line of(Scenario scenario, Map<Scenario, Optional<Failure>> verdicts) {
        Optional<Failure> failure = verdicts.getOrDefault(scenario, Optional.empty());
        boolean ran = verdicts.containsKey(scenario);
        Mark mark = failure.isPresent() ? Mark.FAILED : ran ? Mark.PASSED : Mark.WAITING;
        return new Line(
                mark,
                scenario.title(),
                failure.map(Failure::problem).orElse(ran ? "passed" : "not run"),
                failure.map(Failure::place).orElse(scenario.place()),
                Optional.of(scenario),
                failure);
    }
}
