package org.panelwright.deploy.gpio.run;

import java.util.List;
import java.util.Optional;
import org.panelwright.deploy.gpio.wiring.Signal;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.deploy.gpio.wiring.WiringProblem;
import org.panelwright.deploy.gpio.wiring.WiringSource;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;

/** A machine with its wiring. */
public record WiredDesign(Machine machine, Wiring wiring) {
    /** @param pins replaces whatever wiring the design has */
    public static WiredDesign of(Machine machine, Optional<WiringSource> pins) throws InputException {
        return new WiredDesign(
                        machine, pins.orElseGet(() -> WiringSource.of(machine)).resolve(machine))
                .requirePins();
    }

    /** Refuses a wiring that has wires without pins: it can be captured, but not run. */
    public WiredDesign requirePins() throws InputException {
        List<String> unplaced = wiring.signals().stream()
                .filter(Signal::isUnplaced)
                .map(Signal::name)
                .toList();
        if (unplaced.isEmpty()) {
            return this;
        }
        throw new InputException(
                WiringProblem.WIRING_INCOMPLETE,
                machine.place(),
                "no default pin is left for " + unplaced.get(0)
                        + (unplaced.size() > 1 ? " and " + (unplaced.size() - 1) + " more" : ""),
                "give the pins in the design ('panelwright live --wiring' lists them), or use a matrix or a latch");
    }
}
