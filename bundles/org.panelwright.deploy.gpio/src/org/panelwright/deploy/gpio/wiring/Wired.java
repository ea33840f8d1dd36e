package org.panelwright.deploy.gpio.wiring;

import org.panelwright.machine.PanelModule;

/** A module with the settings on its line. */
record Wired(PanelModule module, Settings settings) {
    String name() {
        return module.name();
    }
}
