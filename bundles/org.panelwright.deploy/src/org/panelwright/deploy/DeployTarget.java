package org.panelwright.deploy;

import java.util.List;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Board;

/**
 * A way to put a design on hardware. A bundle offers one by naming a class with a public no-argument constructor in its
 * {@code META-INF/services/org.panelwright.deploy.DeployTarget}. Constructing it must touch no hardware and load no
 * native library: every check of a design does so.
 */
public interface DeployTarget {
    /** A short name for people. */
    String name();

    boolean serves(Board board);

    /** The places it could deploy to now. Listing them sends nothing to any device. */
    List<Endpoint> endpoints() throws DeployException;

    /**
     * Returns only if the deployment succeeded.
     *
     * @throws InputException if one of the user's files is at fault, or a backup cannot be saved
     */
    DeployResult deploy(Deployable what, DeployOptions options, Progress progress)
            throws DeployException, InputException;

    /** The target's own rules, such as wiring, for a machine on a board that it serves. */
    default List<Diagnostic> check(Machine machine) {
        return List.of();
    }
}
