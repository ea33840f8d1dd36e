package org.panelwright.ui.inspector.session;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.SwitchEdits;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Look;
import org.panelwright.machine.Looks;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Named;
import org.panelwright.model.StateName;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.CharacterGlass;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;

/** What the pages need to know of a design's hardware, and how it looks. */
public final class Modules {
    private Modules() {}

    public static String label(Part part) {
        String size = part.size().width() + "×" + part.size().height();
        return size + (part.showsCharacters() ? " characters" : part.lamp() == Lamp.BICOLOUR ? " bicolour" : " RGB");
    }

    /** The look of a state or menu in the last design that compiled. */
    public static Optional<Map.Entry<Looks.Key, Look>> look(Session session, String declaration) {
        return machine(session)
                .flatMap(machine -> machine.states().stream()
                        .filter(state -> declaration.equals(state.declaration()))
                        .flatMap(
                                state -> machine.looks().states().get(state.id().index()).looks().entrySet().stream())
                        .findFirst());
    }

    /** The part that shows a declaration: one that reaches it, or else the panel's first. */
    public static Part partFor(Session session, Named declaration) {
        Draft draft = session.draft();
        List<Part> parts = draft.parsed().own(SwitchDeclaration.class).stream()
                .flatMap(each -> SwitchEdits.part(draft, each).stream())
                .toList();
        return Optional.of(declaration)
                .filter(StateName.class::isInstance)
                .flatMap(state -> look(session, state.getName()))
                .map(look -> look.getKey().part())
                .filter(parts::contains)
                .or(() -> parts.stream().filter(part -> !part.showsCharacters()).findFirst())
                .orElse(parts.isEmpty() ? Part.LCD36X24 : parts.get(0));
    }

    /** What a module shows at power-up. */
    public static Optional<Frame> startFrame(Session session, SwitchDeclaration declared, Part part) {
        return machine(session)
                .flatMap(machine -> machine.modules().stream()
                        .filter(module -> module.name().equals(declared.getName()) && module.part() == part)
                        .findFirst()
                        .flatMap(module -> machine.looks()
                                .find(
                                        module.start(),
                                        part,
                                        machine.behaviour().start().values())))
                .map(look -> look.frames().get(0));
    }

    /** The whole module, dark when there is no frame. */
    public static Raster cap(Optional<Frame> frame, Part part, int scale, boolean button, Duration now) {
        return KeyCap.paint(glass(frame, part), light(frame, part, now), scale, button);
    }

    public static Bitmap glass(Optional<Frame> frame, Part part) {
        return frame.map(each -> each.face().bitmap())
                .orElseGet(() -> part.showsCharacters()
                        ? CharacterGlass.draw(List.of(), part.size())
                        : Bitmap.blank(part.size()));
    }

    public static Rgb light(Optional<Frame> frame, Part part, Duration now) {
        return frame.map(each -> part.lamp().light(each.backlight().at(now))).orElse(Rgb.of(0));
    }

    private static Optional<Machine> machine(Session session) {
        return session.design()
                .lastGood()
                .flatMap(snapshot -> snapshot.compilation().machine());
    }
}
