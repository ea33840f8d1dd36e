package org.panelwright.ui.designer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.panelwright.authoring.ReactionEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.StateEdits;
import org.panelwright.authoring.When;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.Cause;
import org.panelwright.model.Loop;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;
import org.panelwright.ui.designer.edit.Subjects;

/** The triggers that an arrow from a card can have. */
final class Triggers {
    private static final Duration USUAL_DELAY = Duration.ofSeconds(1);

    private Triggers() {}

    /** A state has one timer, so one that it already has is offered as it is. */
    static List<When> of(Subjects subjects, String id) throws Refusal {
        StateName body = subjects.body(id);
        List<When> present =
                ReactionEdits.reactions(body).stream().map(When::of).toList();
        boolean loops = body instanceof StateDeclaration state
                && StateEdits.member(state, Loop.class).isPresent();
        List<When> triggers = new ArrayList<>(List.of(When.PRESS));
        triggers.add(
                present.stream().filter(When::isTimer).findFirst().orElse(loops ? When.END : When.after(USUAL_DELAY)));
        if (body instanceof StateDeclaration
                && subjects.draft().parsed().board().filter(Board::isKit).isEmpty()) {
            triggers.add(When.RELEASE);
            triggers.add(present.stream()
                    .filter(when -> when.cause() == Cause.HOLD)
                    .findFirst()
                    .orElse(When.hold(USUAL_DELAY)));
        }
        return triggers;
    }

    static String label(When when) {
        String written = when.write();
        return Popup.plain(Character.toUpperCase(written.charAt(0)) + written.substring(1));
    }
}
