package org.panelwright.ui.designer.edit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.panelwright.diagram.layout.LayoutFile;
import org.panelwright.diagram.layout.Point;
import org.panelwright.dsl.DesignReader;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;

/**
 * Where the user has put cards, and the layout file that keeps it. The positions of cards that have gone are remembered,
 * so that undoing brings a card back to its place.
 */
public final class Positions {
    private final Supplier<Path> design;
    private final Map<String, Point> pins = new HashMap<>();
    private Optional<Diagnostic> trouble = Optional.empty();
    private Path file;
    private boolean unsaved;

    public Positions(Supplier<Path> design) {
        this.design = design;
        file = LayoutFile.beside(design.get());
        try {
            pins.putAll(LayoutFile.read(file));
        } catch (InputException e) {
            trouble = Optional.of(e.diagnostics().get(0));
        }
    }

    public Map<String, Point> pins() {
        return Map.copyOf(pins);
    }

    /** Why the positions are not being saved. */
    public Optional<Diagnostic> trouble() {
        return trouble;
    }

    /** Without any, the diagram is arranged automatically again. */
    public void set(Map<String, Point> corners) {
        pins.clear();
        add(corners);
    }

    public void add(Map<String, Point> corners) {
        pins.putAll(corners);
        unsaved = true;
    }

    /** Takes note of a finished layout, in which cards may have changed their names or given way to others. */
    public void settle(Map<String, Point> corners, Map<String, String> renamed) {
        if (!pins.isEmpty()) {
            unsaved |= !renamed.isEmpty() || !file.equals(LayoutFile.beside(design.get()));
            pins.putAll(corners);
        }
        if (unsaved) {
            save(corners.keySet(), false);
        }
    }

    /** Writes over a layout file that cannot be read, which only the user may ask for. */
    public void overwrite(Set<String> shown) {
        save(shown, true);
    }

    private void save(Set<String> shown, boolean overwrite) {
        file = LayoutFile.beside(design.get());
        unsaved = false;
        Map<String, Point> kept = new HashMap<>(pins);
        if (!shown.containsAll(kept.keySet())) {
            // A rename or deletion may yet be discarded, so the names in the saved design keep their places.
            Set<String> saved = savedWords();
            kept.keySet().removeIf(id -> !shown.contains(id) && !saved.contains(id));
        }
        try {
            if (overwrite) {
                LayoutFile.replace(file, kept);
            } else {
                LayoutFile.update(file, kept);
            }
            trouble = Optional.empty();
        } catch (InputException e) {
            trouble = Optional.of(e.diagnostics().get(0));
        }
    }

    private Set<String> savedWords() {
        try {
            return new HashSet<>(List.of(TextFile.read(design.get(), DesignReader.MEBIBYTE_LIMIT)
                    .text()
                    .split("[^\\p{L}\\p{N}_]+")));
        } catch (InputException unreadable) {
            return Set.of();
        }
    }
}
