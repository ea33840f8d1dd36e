package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.ReactionEdits;
import org.panelwright.authoring.StateEdits;
import org.panelwright.authoring.SwitchEdits;
import org.panelwright.model.LoopFrame;
import org.panelwright.model.Member;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Session;

/** A state: its face, its reactions and its options, a tab each. */
final class StatePage extends Page<StateDeclaration> {
    private final FramesSection frames;
    private final ReactionsSection reactions;

    StatePage(Session session) {
        super(session, StateDeclaration.class);
        frames = new FramesSection(session);
        reactions = new ReactionsSection(session);
    }

    @Override
    void point(EObject part) {
        if (EcoreUtil2.getContainerOfType(part, Member.class) != null) {
            tab = EcoreUtil2.getContainerOfType(part, ReactionClause.class) == null ? 0 : 1;
        }
        reactions.point(Optional.ofNullable(EcoreUtil2.getContainerOfType(part, ReactionClause.class)));
        Optional.ofNullable(EcoreUtil2.getContainerOfType(part, LoopFrame.class))
                .ifPresent(frames::point);
    }

    @Override
    void fill(StateDeclaration state) {
        header("State", state);
        if (state.getInstance() != null) {
            frames.fillPreview(state);
            TextOnlyPage.excerpt(session, state.getInstance(), "Made from a state with parameters.");
            options(state);
            return;
        }
        int count = ReactionEdits.reactions(state).size();
        tabs(state, "Face", count == 0 ? "Reactions" : "Reactions (" + count + ")", "Options");
        switch (tab) {
            case 0 -> frames.fill(state);
            case 1 -> reactions.fill(state);
            default -> options(state);
        }
    }

    private void options(StateDeclaration state) {
        List<SwitchDeclaration> switches = draft().parsed().own(SwitchDeclaration.class);
        if (state.getParameters().isEmpty() && !switches.isEmpty()) {
            form.row("Start of");
            strip(
                    "starts",
                    Strip.Style.BUTTONS,
                    switches.stream()
                            .map(each -> Cell.of(each.getName(), each.getName())
                                    .tip("Let " + each.getName() + " start in this state")
                                    .selected(each.getStart() != null
                                            && each.getStart().getTarget() == state))
                            .toList(),
                    name -> SwitchEdits.setStart(
                            draft(), draft().find(SwitchDeclaration.class, name).orElseThrow(), state));
            form.stretch();
        } else if (!state.getParameters().isEmpty()) {
            form.row("Takes")
                    .text(
                            state.getParameters().stream().map(Named::getName).collect(Collectors.joining(", ")),
                            Role.TEXT);
        }
        form.row("Address");
        field(
                "address",
                Draft.written(state, PanelPackage.Literals.STATE_DECLARATION__ADDRESS),
                "The pinned address, such as 0x0040",
                "Automatic",
                typed -> StateEdits.setAddress(draft(), state, typed));
        form.row("").text("Pin one, such as 0x0040, if a host program watches for this state.", Role.MUTED);
        form.row("Final");
        strip(
                "final",
                Strip.Style.SEGMENTS,
                List.of(
                        Cell.of("false", "No").selected(!state.isFinal()),
                        Cell.of("true", "Yes").selected(state.isFinal())),
                id -> StateEdits.setFinal(draft(), state, Boolean.parseBoolean(id)));
        form.width(110);
        form.row("").text("A final state is meant to have no way out, and draws no warning.", Role.MUTED);
    }
}
