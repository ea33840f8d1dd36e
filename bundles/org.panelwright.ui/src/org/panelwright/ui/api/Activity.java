package org.panelwright.ui.api;

import java.util.List;
import java.util.Optional;
import org.panelwright.files.Place;
import org.panelwright.machine.State;

/**
 * What a running simulation is doing.
 *
 * @param states the active states, each once
 * @param reaction the place of the reaction just taken
 */
public record Activity(List<State> states, Optional<Place> reaction) {
    public Activity {
        states = List.copyOf(states);
    }
}
