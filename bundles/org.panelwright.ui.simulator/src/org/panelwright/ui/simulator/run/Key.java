package org.panelwright.ui.simulator.run;

import java.util.Optional;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.State;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Rgb;

/**
 * One module as it is drawn at this moment.
 *
 * @param state empty when an outside panel shows something that the design has no state for
 */
public record Key(PanelModule module, Bitmap face, Rgb light, boolean down, Optional<State> state) {}
