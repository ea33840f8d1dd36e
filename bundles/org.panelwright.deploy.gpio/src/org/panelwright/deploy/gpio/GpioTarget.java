package org.panelwright.deploy.gpio;

import java.util.List;
import java.util.stream.Stream;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployResult;
import org.panelwright.deploy.DeployTarget;
import org.panelwright.deploy.Deployable;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.gpio.wiring.WiringProblem;
import org.panelwright.deploy.gpio.wiring.WiringSource;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Board;

/** Modules wired straight to a Linux board. They store nothing, so this target checks designs and the live runner does the rest. */
public final class GpioTarget implements DeployTarget {
    @Override
    public String name() {
        return "Wired panel";
    }

    @Override
    public boolean serves(Board board) {
        return !board.isKit();
    }

    /** There is always one, so that an attempt to flash is answered by {@link #deploy} and not by a search for a kit. */
    @Override
    public List<Endpoint> endpoints() {
        return List.of(new Endpoint("gpio", "Wired modules", Endpoint.Kind.RECOGNISED));
    }

    @Override
    public DeployResult deploy(Deployable what, DeployOptions options, Progress progress) throws InputException {
        throw new InputException(
                WiringProblem.NOTHING_TO_FLASH,
                what.machine().orElseThrow().place(),
                "a gpio panel has no memory to hold a design",
                "run it with Go Live or 'panelwright live'");
    }

    @Override
    public List<Diagnostic> check(Machine machine) {
        return Stream.concat(
                        WiringSource.of(machine).check(machine).stream(), CustomCharacterRule.check(machine).stream())
                .toList();
    }
}
