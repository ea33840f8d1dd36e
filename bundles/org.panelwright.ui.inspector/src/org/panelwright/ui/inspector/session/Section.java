package org.panelwright.ui.inspector.session;

import java.util.List;
import java.util.Locale;
import org.panelwright.authoring.Draft;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Field;
import org.panelwright.ui.inspector.form.Form;
import org.panelwright.ui.inspector.form.Popups;
import org.panelwright.ui.inspector.form.Strip;

/** A part of a form, with shorthand for adding a control together with its gesture. */
public abstract class Section {
    protected final Session session;
    protected final Form form;

    protected Section(Session session) {
        this.session = session;
        form = session.form();
    }

    protected Draft draft() {
        return session.draft();
    }

    protected Field field(String key, String value, String tip, String whenEmpty, Gesture gesture) {
        session.on(key, gesture);
        return form.field(key, value, 1).describe(tip, whenEmpty);
    }

    protected Cell choice(String key, String otherwise, List<Cell> options, Gesture gesture) {
        session.on(key, gesture);
        return form.choice(key, otherwise, options);
    }

    protected void strip(String key, Strip.Style style, List<Cell> cells, Gesture gesture) {
        session.on(key, gesture);
        form.strip(key, style, cells);
    }

    protected void button(String key, Cell cell, Gesture gesture) {
        strip(key, Strip.Style.BUTTONS, List.of(cell), gesture);
    }

    /** A button that opens a list of things to do. */
    protected void menu(String key, Strip.Style style, Cell cell, List<Cell> options, Gesture gesture) {
        session.on(key, gesture);
        Strip strip = form.strip(key, style, List.of());
        strip.show(
                List.of(cell),
                id -> Popups.menu(strip, Popups.below(strip), options, chosen -> form.report(key, chosen)));
    }

    protected static List<Cell> options(List<String> names, String present) {
        return names.stream()
                .map(name -> Cell.of(name, name).selected(name.equals(present)))
                .toList();
    }

    /** An enum constant or a keyword as a label. */
    protected static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1).toLowerCase(Locale.ROOT);
    }
}
