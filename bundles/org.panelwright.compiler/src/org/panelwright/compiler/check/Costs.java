package org.panelwright.compiler.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Values;
import org.panelwright.machine.Variable;
import org.panelwright.machine.explore.Visit;

/** Says what makes a design large. */
public final class Costs {
    private static final int LISTED = 5;

    private Costs() {}

    public static Diagnostic tooManyCombinations(Behaviour behaviour, Set<Visit> found, String limit) {
        Map<String, Long> states = found.stream()
                .collect(Collectors.groupingBy(
                        visit -> behaviour.state(visit.state()).declaration(), Collectors.counting()));
        Map<Variable, Long> spreads = spreads(behaviour, found);
        Variable widest = Collections.max(behaviour.variables(), Comparator.comparing(spreads::get));
        return Diagnostic.error(
                CompilerProblem.DOES_NOT_FIT,
                widest.place(),
                "the design does not fit: it reaches more than " + limit + variables(behaviour, found)
                        + ". The states with the most combinations so far are " + largest(states, ""),
                "narrow the ranges, or use fewer variables");
    }

    /** A sentence on the variables that multiply the states; nothing when none does. */
    public static String variables(Behaviour behaviour, Set<Visit> visits) {
        Map<String, Long> spreads = new HashMap<>();
        spreads(behaviour, visits).forEach((variable, count) -> spreads.put(variable.name(), count));
        spreads.values().removeIf(count -> count < 2);
        return spreads.isEmpty() ? "" : ". Every state is repeated for the values of " + largest(spreads, " values");
    }

    /** The largest few, as in {@code Main (1488), Brewing (96)}. */
    public static String largest(Map<String, Long> sizes, String unit) {
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(LISTED)
                .map(entry -> entry.getKey() + " (" + entry.getValue() + unit + ")")
                .collect(Collectors.joining(", "));
    }

    private static Map<Variable, Long> spreads(Behaviour behaviour, Set<Visit> visits) {
        Set<Values> reached = visits.stream().map(Visit::values).collect(Collectors.toSet());
        return behaviour.variables().stream()
                .collect(Collectors.toMap(
                        variable -> variable,
                        variable -> reached.stream()
                                .mapToInt(values -> values.get(variable.id()))
                                .distinct()
                                .count()));
    }
}
