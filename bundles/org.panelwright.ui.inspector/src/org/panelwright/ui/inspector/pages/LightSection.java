package org.panelwright.ui.inspector.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.RGB;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.FaceEdits;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Lighting;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Gesture;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** Swatches of the colours that a part's backlight really has. */
final class LightSection extends Section {
    private static final String MORE = "more";

    private static final Comparator<Rgb> BY_HUE =
            Comparator.comparingDouble(colour -> new RGB(colour.red(), colour.green(), colour.blue()).getHSB()[0]);

    private final Set<String> unfolded = new HashSet<>();

    LightSection(Session session) {
        super(session);
    }

    /** The ON and OFF colours of a state or a menu. */
    void fill(EObject owner, Part part) {
        Optional<Lighting> lighting = FaceEdits.lighting(owner);
        String on = lighting.map(each -> Draft.written(each.getOn())).orElse("white");
        String off = lighting.map(each -> Draft.written(each.getOff())).orElse("");
        row("Light", on, part.lamp(), "", colour -> FaceEdits.setBacklight(draft(), owner, colour, off));
        row("Blink", off, part.lamp(), "Steady", colour -> FaceEdits.setBacklight(draft(), owner, on, colour));
    }

    /** The colour of a frame or a menu item, which may also leave it to what surrounds it. */
    void fillOverride(String caption, EObject owner, Part part, String inherited) {
        Optional<Lighting> lighting = FaceEdits.lighting(owner);
        String off = lighting.map(each -> Draft.written(each.getOff())).orElse("");
        row(
                caption,
                lighting.map(each -> Draft.written(each.getOn())).orElse(""),
                part.lamp(),
                inherited,
                colour -> FaceEdits.setBacklight(draft(), owner, colour, off));
    }

    private void row(String caption, String written, Lamp lamp, String none, Gesture gesture) {
        Optional<BacklightCode> present = code(written, lamp);
        List<BacklightCode> named = Stream.of(Colour.values())
                .flatMap(colour -> lamp.code(colour).stream())
                .distinct()
                .toList();
        List<BacklightCode> others = lamp.palette().stream()
                .filter(code -> !named.contains(code))
                .sorted(Comparator.comparing(lamp::light, BY_HUE))
                .toList();
        List<Cell> cells = new ArrayList<>(swatches(named, present, lamp));
        if (!others.isEmpty()) {
            boolean hidden = !unfolded.contains(caption)
                    && present.filter(others::contains).isPresent();
            cells.add(
                    hidden
                            ? Cell.swatch(MORE, lamp.light(present.get()))
                                    .selected(true)
                                    .tip(written + ": show all colours")
                            : Cell.of(MORE, Glyph.MORE, "All " + lamp.palette().size() + " colours")
                                    .selected(unfolded.contains(caption)));
        }
        if (!none.isEmpty()) {
            cells.add(Cell.of("", none).selected(written.isEmpty()));
        }
        if (present.isEmpty() && !written.isEmpty()) {
            cells.add(Cell.of(written, written).tip("Set in the text").selected(true));
        }
        form.row(caption);
        strip("light " + caption, Strip.Style.SWATCHES, cells, id -> {
            if (!id.equals(MORE)) {
                return gesture.edits(id);
            }
            if (!unfolded.remove(caption)) {
                unfolded.add(caption);
            }
            return List.of();
        });
        if (unfolded.contains(caption) && !others.isEmpty()) {
            form.row("");
            strip("shades " + caption, Strip.Style.SWATCHES, swatches(others, present, lamp), gesture);
        }
    }

    private static List<Cell> swatches(List<BacklightCode> codes, Optional<BacklightCode> present, Lamp lamp) {
        return codes.stream()
                .map(code -> {
                    Rgb light = lamp.light(code);
                    String word = lamp.name(code).map(Colour::word).orElse("#%06X".formatted(light.packed()));
                    return Cell.swatch(word, light).selected(present.equals(Optional.of(code)));
                })
                .toList();
    }

    /** Empty for a variable or a parameter. */
    private static Optional<BacklightCode> code(String written, Lamp lamp) {
        if (written.matches("#\\p{XDigit}{6}")) {
            return Optional.of(lamp.nearest(Rgb.of(Integer.decode(written))));
        }
        if (written.matches("0[xX]\\p{XDigit}{1,2}")) {
            return Optional.of(lamp.nearest(lamp.light(new BacklightCode(Integer.decode(written)))));
        }
        return Colour.named(written).flatMap(lamp::code);
    }
}
