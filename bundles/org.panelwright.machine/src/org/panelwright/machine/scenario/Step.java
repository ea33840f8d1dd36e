package org.panelwright.machine.scenario;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.panelwright.files.Place;
import org.panelwright.machine.Face;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.StateId;
import org.panelwright.machine.VariableId;
import org.panelwright.machine.hardware.BacklightCode;

/** One thing that a scenario does or checks. */
public sealed interface Step {
    Place place();

    /** Presses a button, keeps it down for {@code held} (zero for a click) and lets it go. */
    record Press(ModuleId module, Duration held, Place place) implements Step {}

    /** Lets time pass. */
    record Wait(Duration duration, Place place) implements Step {}

    /** Expects a module to be in one of the states that {@code name} stands for: a menu stands for all its keys. */
    record ExpectState(ModuleId module, String name, Set<StateId> states, Place place) implements Step {}

    /** Expects a picture, pixel for pixel. */
    record ExpectFace(ModuleId module, Face face, Place place) implements Step {}

    /** Expects the ON code, and the OFF code when the scenario gives one. */
    record ExpectBacklight(ModuleId module, BacklightCode on, Optional<BacklightCode> off, Place place)
            implements Step {}

    /** Expects a variable's value. */
    record ExpectValue(VariableId variable, long value, Place place) implements Step {}
}
