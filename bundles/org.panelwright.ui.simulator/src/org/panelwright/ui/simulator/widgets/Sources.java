package org.panelwright.ui.simulator.widgets;

import org.eclipse.ui.IViewPart;
import org.panelwright.files.Place;
import org.panelwright.ui.api.OpenDesign;

/** Links a row to the text. */
public final class Sources {
    private Sources() {}

    /**
     * Selects the first line of a place, and leaves the focus in the view. A place in another file needs
     * {@link OpenDesign#reveal}.
     */
    public static void select(OpenDesign design, Place place, IViewPart view) {
        String text = design.document().get();
        if (place.file().equals(design.file()) && place.offset() + place.length() <= text.length()) {
            String selected = text.substring(place.offset(), place.offset() + place.length());
            design.select(
                    place.offset(), selected.lines().findFirst().orElse("").length(), view);
        }
    }

    public static String describe(Place place) {
        return place.file().getFileName() + ":" + place.line();
    }
}
