package org.panelwright.ui.simulator.scenarios;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.KitProgram;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Machine;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.scenario.Coverage;
import org.panelwright.scenario.Failure;
import org.panelwright.scenario.ScenarioRun;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Notice;

/**
 * How some of a machine's scenarios went.
 *
 * @param verdicts for each scenario that was run, its failure if it had one
 * @param coverage present when all were run
 */
record Results(Machine machine, boolean onKit, Map<Scenario, Optional<Failure>> verdicts, Optional<Coverage> coverage) {
    /** @throws CancellationException soon after {@code cancelled} turns true, even in the middle of a long wait */
    static Results of(Compilation compilation, Predicate<Scenario> wanted, BooleanSupplier cancelled) {
        Machine machine = compilation.machine().orElseThrow();
        Optional<FlashImage> flash = compilation.program().map(KitProgram::image);
        Coverage coverage = new Coverage(machine);
        Map<Scenario, Optional<Failure>> verdicts = new IdentityHashMap<>();
        for (Scenario scenario : machine.scenarios().stream().filter(wanted).toList()) {
            ScenarioRun run = new ScenarioRun(machine, flash, scenario, coverage.andThen(event -> {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
            }));
            verdicts.put(scenario, run.finish());
        }
        return new Results(
                machine,
                flash.isPresent(),
                verdicts,
                Optional.of(coverage)
                        .filter(all -> verdicts.size() == machine.scenarios().size()));
    }

    Notice summary() {
        long failed = verdicts.values().stream().filter(Optional::isPresent).count();
        String counts = (failed == 0 ? "" : failed + " failed, ") + (verdicts.size() - failed) + " passed";
        String covered = coverage.map(all -> " Covered %d of %d states and %d of %d reactions."
                        .formatted(
                                all.stateCount() - all.missedStates().size(), all.stateCount(),
                                all.reactionCount() - all.missedReactions().size(), all.reactionCount()))
                .orElse("");
        return Notice.of(
                failed == 0 ? Theme.Role.SUCCESS : Theme.Role.ERROR,
                counts + " on the interpreter" + (onKit ? " and the virtual kit." : ".") + covered);
    }
}
