package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.Optional;
import org.panelwright.authoring.SwitchEdits;
import org.panelwright.machine.Frame;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Modules;
import org.panelwright.ui.inspector.session.Session;

/** A switch or a display. */
final class SwitchPage extends Page<SwitchDeclaration> {
    private final SwitchSection controls;

    SwitchPage(Session session) {
        super(session, SwitchDeclaration.class);
        controls = new SwitchSection(session);
    }

    @Override
    void fill(SwitchDeclaration declared) {
        header(declared.isDisplay() ? "Display" : "Switch", declared);
        SwitchEdits.part(draft(), declared).ifPresent(part -> {
            Optional<Frame> frame = Modules.startFrame(session, declared, part);
            Timeline.in(form).show(part, List.of(new Timeline.Shot(() -> frame, "")), 0, List.of());
        });
        form.row("Kind");
        strip(
                "button",
                Strip.Style.SEGMENTS,
                List.of(
                        Cell.of("true", "Switch").with(Glyph.SWITCH).selected(!declared.isDisplay()),
                        Cell.of("false", "Display")
                                .with(Glyph.DISPLAY)
                                .tip("A module without a button")
                                .selected(declared.isDisplay())),
                id -> SwitchEdits.setButton(draft(), declared, Boolean.parseBoolean(id)));
        form.row("Part");
        controls.part(declared);
        form.row("Starts in");
        controls.start(declared);
        if (draft().parsed().board().filter(Board::isKit).isPresent()) {
            form.row("")
                    .text(
                            "This is the kit's switch "
                                    + (draft().parsed()
                                                    .own(SwitchDeclaration.class)
                                                    .indexOf(declared)
                                            + 1) + ".",
                            Role.MUTED);
        }
        if (!declared.getSettings().isEmpty()) {
            TextOnlyPage.excerpt(session, declared, "Its wiring is edited as text.");
        }
    }
}
