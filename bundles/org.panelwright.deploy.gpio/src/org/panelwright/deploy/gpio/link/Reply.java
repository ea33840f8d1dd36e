package org.panelwright.deploy.gpio.link;

import java.util.List;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.StateId;

/** What {@code panelwright serve} says to the IDE. */
public sealed interface Reply {
    /** The design last sent now runs. */
    record Running() implements Reply {}

    /** The design last sent has another wiring, and was not taken. */
    record Rewiring() implements Reply {}

    /** The design last sent cannot run here. An earlier one carries on. */
    record Refused(String problem, String remedy) implements Reply {}

    /** A button went down or up. */
    record Button(String module, boolean down) implements Reply {}

    /** The modules that have changed, and the value of each variable. */
    record Showing(List<Glass> changed, List<Integer> values) implements Reply {}

    /** What one module shows. */
    record Glass(ModuleId module, StateId state, int frame) {}

    /** A sentence for the user. */
    record Note(String message) implements Reply {}

    /** The panel has been stopped safely. */
    record Stopped() implements Reply {}

    /** The panel has been stopped, or never started, because of this. */
    record Failed(String problem, String remedy) implements Reply {}

    /** A sign of life. */
    record Alive() implements Reply {}
}
