package org.panelwright.compiler.kit;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.check.Costs;
import org.panelwright.compiler.check.Survey;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Address;

/** Explains a design that does not fit its kit. */
final class Overflow {
    private Overflow() {}

    /** After merging and with the fewest blocks for each duration. */
    static Diagnostic of(Machine machine, Survey survey, List<Chain> chains, int rawAddresses) {
        Map<String, Long> sizes = sizes(machine, chains);
        if (rawAddresses > 0) {
            sizes.put("raw blocks", (long) rawAddresses);
        }
        if (machine.modules().size() == 1) {
            sizes.put("the dark second switch", 1L);
        }
        long total = sizes.values().stream().mapToLong(size -> size).sum();
        if (total <= Address.COUNT) {
            return Diagnostic.error(
                    CompilerProblem.DOES_NOT_FIT,
                    machine.place(),
                    "the design does not fit: it needs " + total
                            + " addresses, but the pinned ones leave no gap long enough for a loop. The largest are "
                            + Costs.largest(sizes, ""),
                    "move the pinned addresses closer together");
        }
        return describe(machine, survey, total + " addresses", sizes);
    }

    /** When there is too much even to try merging. */
    static Diagnostic unmerged(Machine machine, Survey survey, Collection<Chain> chains) {
        return describe(
                machine,
                survey,
                "more than " + KitCompiler.MOST_SLIDES + " addresses before merging",
                sizes(machine, chains));
    }

    private static Diagnostic describe(Machine machine, Survey survey, String need, Map<String, Long> sizes) {
        return Diagnostic.error(
                CompilerProblem.DOES_NOT_FIT,
                machine.place(),
                "the design does not fit: it needs " + need + " and the kit has " + Address.COUNT + ". The most go to "
                        + Costs.largest(sizes, "") + Costs.variables(machine.behaviour(), survey.visits()),
                machine.variables().isEmpty()
                        ? "use fewer frames, passes or states"
                        : "narrow the variables' ranges, or use fewer frames, passes or states");
    }

    private static Map<String, Long> sizes(Machine machine, Collection<Chain> chains) {
        Map<String, Long> sizes = new HashMap<>();
        Set<Run> counted = new HashSet<>();
        for (Chain chain : chains) {
            String name = machine.behaviour().state(chain.visit().state()).declaration();
            chain.runs().stream()
                    .map(run -> run.merged)
                    .filter(run -> run.size() > 0 && counted.add(run))
                    .forEach(run -> sizes.merge(name, (long) run.size(), Long::sum));
        }
        return sizes;
    }
}
