package org.panelwright.ui.inspector.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelwright.authoring.Art;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.pixels.Fonts;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.pages.PictureSection.Setter;
import org.panelwright.ui.inspector.pages.PictureSection.Slot;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** The list that gives a text its font: a built-in one, or a file in some size. */
final class FontSection extends Section {
    private static final String KEY = "font";
    private static final String FROM_FILE = "from a file";
    private static final List<Integer> SIZES = List.of(6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 24, 28, 32);

    FontSection(Session session) {
        super(session);
    }

    void choice(Slot slot, Art art, Setter setter) {
        if (slot.part().showsCharacters()) {
            return;
        }
        int height = slot.part().size().height();
        String present = art.option(KEY).orElse("");
        List<Cell> cells = new ArrayList<>(List.of(Cell.of("", "Auto size").selected(present.isEmpty())));
        Fonts.builtIn().stream()
                .filter(font -> font.height() <= height)
                .forEach(font -> cells.add(Cell.of(font.name(), capitalised(font.name()) + ", " + font.height() + " px")
                        .selected(font.name().equalsIgnoreCase(present))));
        String shown = present;
        if (present.startsWith("\"")) {
            String file = present.substring(0, present.lastIndexOf('"') + 1);
            shown = Quoted.read(file).orElse(file).replaceAll(".*/|\\.\\w+$", "");
            for (int size : SIZES.stream().filter(each -> each <= height).toList()) {
                String sized = file + " " + size;
                cells.add(Cell.of(sized, size + " px, " + shown).selected(sized.equals(present)));
            }
        }
        cells.add(Cell.of(FROM_FILE, "From a File…"));
        choice(KEY, shown, cells, id -> {
            if (!id.equals(FROM_FILE)) {
                return setter.set(art.withOption(KEY, Optional.of(id).filter(each -> !each.isEmpty())));
            }
            Choosers.font(form.getShell(), draft().file())
                    .forEach(file -> session.submit(
                            KEY, session.previews().fittingFont(draft(), slot.owner(), art, file, slot.part())));
            return List.of();
        });
    }
}
