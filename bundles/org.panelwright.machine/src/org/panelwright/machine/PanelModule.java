package org.panelwright.machine;

import java.util.List;
import java.util.Optional;
import org.panelwright.files.Place;
import org.panelwright.machine.hardware.Part;

/** A switch, or a display when it has no button. */
public record PanelModule(
        ModuleId id,
        String name,
        Part part,
        boolean hasButton,
        StateId start,
        Optional<Cell> cell,
        List<WiringSetting> wiring,
        Place place) {

    /** A position on the panel's grid, counted from 0 at the top left. */
    public record Cell(int column, int row) {}
}
