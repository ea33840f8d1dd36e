package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.Optional;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.SwitchEdits;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.session.Modules;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** The controls for a module's part and start state, which the inspector and the panel layout share. */
public final class SwitchSection extends Section {
    private final ActionsSection actions;

    public SwitchSection(Session session) {
        super(session);
        actions = new ActionsSection(session);
    }

    public void part(SwitchDeclaration declared) {
        Optional<Part> present = SwitchEdits.part(draft(), declared);
        form.choice(
                "part",
                String.join(" ", declared.getParts()),
                draft().parsed().board().map(Board::parts).orElse(List.of()).stream()
                        .map(part ->
                                Cell.of(part.name(), Modules.label(part)).selected(present.equals(Optional.of(part))))
                        .toList());
        session.force("part", id -> SwitchEdits.setPart(draft(), declared, Part.valueOf(id)));
    }

    public void start(SwitchDeclaration declared) {
        actions.destination(
                "start ",
                declared,
                Draft.written(declared.getStart()),
                typed -> SwitchEdits.setStart(draft(), declared, typed));
    }
}
