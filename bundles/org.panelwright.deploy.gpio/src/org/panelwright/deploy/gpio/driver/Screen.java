package org.panelwright.deploy.gpio.driver;

import org.panelwright.deploy.DeployException;
import org.panelwright.machine.Face;
import org.panelwright.machine.hardware.BacklightCode;

/** The driver of one module's glass and backlight. It sends only what has changed. */
interface Screen {
    void show(Face face, BacklightCode code, int level) throws DeployException;

    /** Leaves the module blank and dark. */
    void clear() throws DeployException;
}
