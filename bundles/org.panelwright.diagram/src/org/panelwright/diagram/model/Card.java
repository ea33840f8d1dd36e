package org.panelwright.diagram.model;

import java.util.List;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Rgb;

/**
 * A state, menu or block as the diagram shows it.
 *
 * @param id unique in the diagram: the name, with its arguments for an instance, or the address of a nameless block
 * @param note what else the declaration says: its address, its file, what it is an instance of
 * @param frames empty for a menu, and for a state that cannot be drawn
 * @param starts the switches that start here
 * @param name the name in the declaration
 * @param extent the whole declaration
 */
public record Card(
        String id,
        Kind kind,
        String note,
        List<Shot> frames,
        String caption,
        List<Row> rows,
        List<String> starts,
        Place name,
        Place extent,
        List<Diagnostic> problems) {
    /** What a card stands for. */
    public enum Kind {
        STATE,
        /** A state with parameters, as one use fills them in. It has no declaration of its own. */
        INSTANCE,
        /** A state with parameters that nothing uses. */
        TEMPLATE,
        BLOCK,
        MENU
    }

    /** One frame: a face, and the light behind it in the two phases of a blink. */
    public record Shot(Bitmap face, Rgb light, Rgb blink) {}

    /** An item of a menu, {@code depth} submenus down. */
    public record Row(int depth, String label, String detail, boolean submenu, Place name, Place extent) {}

    public boolean hasErrors() {
        return problems.stream().anyMatch(Diagnostic::isError);
    }
}
