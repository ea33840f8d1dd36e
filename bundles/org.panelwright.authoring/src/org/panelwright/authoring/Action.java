package org.panelwright.authoring;

import java.util.Optional;
import org.panelwright.model.MoveAction;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.ReactionAction;

/** One thing that a reaction or a menu item does, with its parts as they are written. */
public sealed interface Action {
    /** Without a subject, the switch that reacts moves. */
    record Go(Optional<String> subject, String destination) implements Action {}

    /** Gives a variable the value of an expression. */
    record Assign(String variable, String value) implements Action {}

    static Action of(ReactionAction action) {
        if (action instanceof MoveAction move) {
            String subject = Draft.written(move, PanelPackage.Literals.MOVE_ACTION__SUBJECT);
            return new Go(Optional.of(subject).filter(name -> !name.isEmpty()), Draft.written(move.getDestination()));
        }
        return new Assign(
                Draft.written(action, PanelPackage.Literals.SET_ACTION__VARIABLE),
                Draft.written(action, PanelPackage.Literals.SET_ACTION__VALUE));
    }
}
