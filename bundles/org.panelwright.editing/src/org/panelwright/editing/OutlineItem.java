package org.panelwright.editing;

import java.util.List;
import org.panelwright.files.Place;

/**
 * A declaration or one of its parts.
 *
 * @param place all of its text
 * @param namePlace what to select on going to it
 */
public record OutlineItem(
        String name, String detail, Kind kind, Place place, Place namePlace, List<OutlineItem> children) {
    /** What an item stands for. */
    public enum Kind {
        PANEL,
        IMPORT,
        SWITCH,
        WIRING,
        PICTURE,
        STATE,
        REACTION,
        BLOCK,
        SETUP,
        VARIABLE,
        VALUE,
        MENU,
        MENU_ITEM,
        SCENARIO
    }
}
