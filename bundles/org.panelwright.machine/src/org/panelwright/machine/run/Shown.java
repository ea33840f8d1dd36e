package org.panelwright.machine.run;

import org.panelwright.machine.Face;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.State;
import org.panelwright.machine.hardware.Backlight;

/** What a module shows at this moment. */
public record Shown(PanelModule module, State state, int frame, Face face, Backlight backlight) {}
