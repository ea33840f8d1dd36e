package org.panelwright.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.Places;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.machine.hardware.Address;

/** The errors that the rules have found. */
final class Findings {
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    void error(LanguageProblem code, Place place, String problem, String remedy) {
        diagnostics.add(Diagnostic.error(code, place, problem, remedy));
    }

    /** Reports a number that is given and lies outside its bounds. */
    void requireRange(EObject owner, EAttribute number, String noun, int low, int high) {
        if (owner.eGet(number) instanceof Integer value && (value < low || value > high)) {
            boolean hex = high == Address.COUNT || high == 0xFF;
            IntFunction<String> shown =
                    each -> hex ? String.format(high == 0xFF ? "0x%02X" : "0x%04X", each) : "" + each;
            error(
                    LanguageProblem.OUT_OF_RANGE,
                    Places.of(owner, number),
                    noun + " " + shown.apply(value) + " is out of range",
                    "use " + shown.apply(low) + " to " + shown.apply(high));
        }
    }

    /** Reports all but the first of things that may be given once. */
    void requireSingle(List<? extends EObject> given, String noun) {
        given.stream()
                .skip(1)
                .forEach(extra -> error(
                        LanguageProblem.GIVEN_TWICE,
                        Places.of(extra),
                        noun + " is already given on line "
                                + Places.of(given.get(0)).line(),
                        "keep only one"));
    }
}
