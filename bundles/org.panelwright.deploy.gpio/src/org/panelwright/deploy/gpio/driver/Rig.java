package org.panelwright.deploy.gpio.driver;

import java.util.function.Consumer;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Wiring;

/** What a running panel holds of a board: its pins, and whatever refreshes its 36x24 chain. */
public interface Rig extends WiredPanel.ChainOutlet, AutoCloseable {
    /** Opens a rig. Its notes are sentences for the user, and may come on any thread. */
    interface Opener {
        Rig open(Wiring wiring, Consumer<String> notes) throws DeployException;
    }

    Hardware hardware();

    /** Fails if the refresh has. */
    void check() throws DeployException;

    /** Cuts VLC and frees the pins. */
    @Override
    void close();
}
