package org.panelwright.compiler.lower;

import java.util.List;
import java.util.Optional;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Light;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.picture.Template;
import org.panelwright.files.Place;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Term;
import org.panelwright.machine.Variable;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.pixels.Alignment;

/** What a menu's keys show, beyond what the design gives. */
final class MenuFaces {
    private MenuFaces() {}

    /** On the select key: what a press will do, or the value that it will change. */
    static Appearance select(MenuNode item) {
        if (item.setting().isEmpty()) {
            boolean opens = item.submenu().isPresent();
            return Appearance.still(
                    captioned(opens ? "right" : "check", opens ? "OPEN" : "OK", item.place()), item.lights());
        }
        Variable variable = item.setting().get();
        Drawing value = value(variable, item.place());
        Drawing bar = new Drawing.Bar(new Term.Read(variable.id()), variable.domain(), Alignment.CENTRED, item.place());
        return Appearance.still(variable.domain() instanceof Domain.Range ? stack(value, bar) : value, lights(item));
    }

    /** On a page, where one key is both label and value. */
    static Appearance key(MenuNode item) {
        Drawing face = item.setting()
                .map(variable -> stack(item.label(), value(variable, item.place())))
                .orElse(item.face());
        return Appearance.still(face, lights(item));
    }

    static Drawing captioned(String icon, String caption, Place place) {
        return stack(icon(icon, place), text(List.of(Template.of(caption)), place));
    }

    static Drawing icon(String name, Place place) {
        return new Drawing.Icon(Template.of(name), Alignment.CENTRED, place);
    }

    static Drawing text(List<Template> lines, Place place) {
        return new Drawing.Text(lines, Optional.empty(), Alignment.CENTRED, place);
    }

    static Drawing stack(Drawing top, Drawing bottom) {
        return new Drawing.Group(List.of(top, bottom), true, bottom.place());
    }

    private static Drawing value(Variable variable, Place place) {
        Term read = new Term.Read(variable.id());
        Template.Gap gap = variable.domain() instanceof Domain.Flag
                ? Template.either(read, "ON", "OFF", variable.name())
                : new Template.Gap(read, variable.domain(), variable.name());
        return text(List.of(new Template(List.of(gap))), place);
    }

    /** A toggle that is on is green. */
    private static Lights lights(MenuNode item) {
        Light green = new Light.Nearest(Colour.GREEN.rgb());
        return item.setting()
                .filter(variable -> variable.domain() instanceof Domain.Flag)
                .map(variable -> new Term.Read(variable.id()))
                .map(on -> new Lights(
                        new Light.Picked(on, List.of(item.lights().on(), green)),
                        new Light.Picked(on, List.of(item.lights().off(), green))))
                .orElse(item.lights());
    }
}
