package org.panelwright.ui.inspector.form;

import java.util.Optional;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Rgb;

/** One button of a {@link Strip}, described afresh each time a form is filled. */
public final class Cell {
    final String id;
    String label = "";
    String tip = "";
    Optional<Glyph> glyph = Optional.empty();
    Optional<Bitmap> icon = Optional.empty();
    Optional<Rgb> swatch = Optional.empty();
    boolean selected;
    boolean enabled = true;

    private Cell(String id) {
        this.id = id;
    }

    public static Cell of(String id, String label) {
        Cell cell = new Cell(id);
        cell.label = label;
        return cell;
    }

    public static Cell of(String id, Glyph glyph, String tip) {
        return new Cell(id).with(glyph).tip(tip);
    }

    public static Cell swatch(String id, Rgb colour) {
        Cell cell = new Cell(id).tip(id);
        cell.swatch = Optional.of(colour);
        return cell;
    }

    public Cell with(Glyph drawing) {
        glyph = Optional.of(drawing);
        return this;
    }

    public Cell with(Bitmap drawing) {
        icon = Optional.of(drawing);
        return this;
    }

    public Cell tip(String text) {
        tip = text;
        return this;
    }

    public Cell selected(boolean is) {
        selected = is;
        return this;
    }

    public Cell enabled(boolean is) {
        enabled = is;
        return this;
    }

    String name() {
        return label.isEmpty() ? tip : label;
    }
}
