package org.panelwright.deploy.gpio.wiring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;

/** Places modules in a matrix: where they ask to be, and the others in the free places, row by row. */
final class Crossings {
    private Crossings() {}

    static Map<ModuleId, PanelModule.Cell> assign(
            List<Wired> modules, String key, int rows, int columns, Findings findings) {
        Map<PanelModule.Cell, Wired> taken = new HashMap<>();
        for (Wired each : modules) {
            asked(each.settings(), key, rows, columns)
                    .map(cell -> taken.putIfAbsent(cell, each))
                    .ifPresent(other -> findings.error(
                            WiringProblem.PIN_USED_TWICE,
                            each.settings().place(key),
                            "'" + other.name() + "' is at this place in the matrix already",
                            "give one of them another"));
        }
        int next = 0;
        for (Wired each :
                modules.stream().filter(each -> !each.settings().has(key)).toList()) {
            while (next < rows * columns
                    && taken.putIfAbsent(new PanelModule.Cell(next % columns, next / columns), each) != null) {
                next++;
            }
            if (next == rows * columns) {
                findings.error(
                        WiringProblem.TOO_MANY_MODULES,
                        each.module().place(),
                        "a matrix of " + rows + " by " + columns + " has no place left for '" + each.name() + "'",
                        "add a pin to the matrix");
                break;
            }
        }
        return taken.entrySet().stream()
                .collect(Collectors.toMap(entry -> entry.getValue().module().id(), Map.Entry::getKey));
    }

    private static Optional<PanelModule.Cell> asked(Settings settings, String key, int rows, int columns) {
        return settings.values(key, count -> count == 2, "two numbers, counted from 0")
                .flatMap(values -> {
                    List<Integer> numbers = values.stream()
                            .map(each -> each.matches("\\d{1,4}") ? Integer.parseInt(each) : Integer.MAX_VALUE)
                            .toList();
                    if (numbers.get(0) < rows && numbers.get(1) < columns) {
                        return Optional.of(new PanelModule.Cell(numbers.get(1), numbers.get(0)));
                    }
                    settings.bad(
                            key,
                            String.join(", ", values) + " is outside the matrix",
                            "it runs from 0, 0 to " + (rows - 1) + ", " + (columns - 1));
                    return Optional.empty();
                });
    }
}
