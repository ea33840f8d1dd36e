package org.panelwright.ui.api;

import java.util.List;
import java.util.Optional;
import org.panelwright.files.Place;

/**
 * What a running simulation is doing.
 *
 * @param states the places of the active states
 * @param reaction the place of the reaction just taken
 */
public record Activity(List<Place> states, Optional<Place> reaction) {
    public Activity {
        states = List.copyOf(states);
    }
}
