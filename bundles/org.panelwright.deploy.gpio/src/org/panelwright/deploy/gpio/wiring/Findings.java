package org.panelwright.deploy.gpio.wiring;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;

/** The diagnostics of one reading. */
final class Findings {
    private final Set<Diagnostic> all = new LinkedHashSet<>();

    void error(WiringProblem code, Place place, String problem, String remedy) {
        all.add(Diagnostic.error(code, place, problem, remedy));
    }

    void warning(WiringProblem code, Place place, String problem, String remedy) {
        all.add(Diagnostic.warning(code, place, problem, remedy));
    }

    List<Diagnostic> all() {
        return all.stream().sorted(Diagnostic.BY_PLACE).toList();
    }
}
