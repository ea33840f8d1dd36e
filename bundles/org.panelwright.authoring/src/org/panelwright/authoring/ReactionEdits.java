package org.panelwright.authoring;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.files.Replacement;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Cause;
import org.panelwright.model.Destination;
import org.panelwright.model.Loop;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.MoveAction;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.SetAction;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;

/** Edits reactions, and the actions of reactions and menu items. An arrow of the diagram is a {@link MoveAction}. */
public final class ReactionEdits {
    private ReactionEdits() {}

    /**
     * Draws an arrow. It joins the reaction without a guard that the trigger already has, since a second one could never
     * fire, and takes the place of that reaction's arrow for the same switch. From a menu, a press makes an item and a
     * timer the time-out.
     *
     * @param subject the switch that moves; none for the one that reacts
     */
    public static List<Replacement> connect(
            Draft draft, StateName from, When when, Optional<String> subject, StateName to) throws Refusal {
        Action.Go go = new Action.Go(subject, goal(to));
        When fitting = when;
        if (when.cause() == Cause.END
                && !(from instanceof StateDeclaration state
                        && StateEdits.member(state, Loop.class).isPresent())) {
            fitting = reactions(from).stream()
                    .map(When::of)
                    .filter(When::hasDelay)
                    .filter(When::isTimer)
                    .findFirst()
                    .orElse(When.after(Duration.ofSeconds(1)));
        }
        if (from instanceof MenuDeclaration menu && !fitting.isTimer()) {
            String label = to.getName().toUpperCase(Locale.ROOT);
            return MenuEdits.addItem(
                    draft, menu, menu.getItems().size(), label.substring(0, Math.min(label.length(), 6)), go);
        }
        Optional<ReactionClause> joined = fallback(from, fitting);
        if (joined.isEmpty()) {
            return add(draft, from, fitting, "", go);
        }
        Editor editor = new Editor(draft, from);
        editor.rewrite(trigger(joined.get()), trigger(from, fitting));
        for (ReactionAction action : joined.get().getActions()) {
            if (action instanceof MoveAction move
                    && Action.of(move) instanceof Action.Go old
                    && old.subject().equals(subject)) {
                return editor.rewrite(Editor.span(move.getDestination()), go.destination())
                        .done();
            }
        }
        return editor.insert(Editor.span(joined.get()).end(), ", " + Phrases.action(go, true))
                .done();
    }

    /** Adds a reaction to a state, or a time-out to a menu. With a guard it goes before the reaction that has none. */
    public static List<Replacement> add(Draft draft, StateName owner, When when, String guard, Action action)
            throws Refusal {
        String clause = trigger(owner, when) + (guard.isBlank() ? "" : " if " + condition(guard)) + " "
                + Phrases.action(action, true);
        Editor editor;
        List<? extends EObject> members;
        if (owner instanceof StateDeclaration state) {
            editor = StateEdits.body(draft, state);
            members = state.getMembers();
        } else if (owner instanceof MenuDeclaration menu && when.cause() == Cause.AFTER) {
            editor = new Editor(draft, menu);
            members = MenuEdits.members(menu);
        } else {
            throw new Refusal("'" + owner.getName() + "' cannot have this reaction", "edit it in the text");
        }
        int index = fallback(owner, when)
                .filter(each -> !guard.isBlank())
                .map(members::indexOf)
                .orElse(members.size());
        return editor.addInside(owner, members, index, clause).done();
    }

    /** Points an arrow, a start state or a raw block's link elsewhere. */
    public static List<Replacement> retarget(Draft draft, Destination destination, StateName to) throws Refusal {
        Editor editor = new Editor(draft, destination);
        return destination.getTarget() == to
                ? List.of()
                : editor.rewrite(Editor.span(destination), goal(to)).done();
    }

    /** Removes arrows and assignments, and any reaction or menu item that is left with nothing to do. */
    public static List<Replacement> removeActions(Draft draft, Collection<? extends ReactionAction> actions)
            throws Refusal {
        return Deletion.delete(draft, actions);
    }

    public static List<Replacement> setTrigger(Draft draft, ReactionClause clause, When when) throws Refusal {
        return new Editor(draft, clause)
                .rewrite(trigger(clause), trigger(clause.eContainer(), when))
                .done();
    }

    /** Empty text removes the guard. */
    public static List<Replacement> setGuard(Draft draft, ReactionClause clause, String guard) throws Refusal {
        return new Editor(draft, clause)
                .clause(
                        clause,
                        PanelPackage.Literals.REACTION_CLAUSE__GUARD,
                        "if",
                        condition(guard),
                        trigger(clause).end())
                .done();
    }

    /** Appends an action to a reaction, or to a menu item that is not a submenu. */
    public static List<Replacement> addAction(Draft draft, EObject owner, Action action) throws Refusal {
        Editor editor = new Editor(draft, owner);
        if (owner instanceof MenuEntry item && item.isSubmenu()) {
            throw new Refusal("a submenu has no actions of its own", "give them to one of its items");
        }
        List<ReactionAction> present = actions(owner);
        boolean followsSet = !present.isEmpty() && present.get(present.size() - 1) instanceof SetAction;
        return editor.insert(Editor.span(owner).end(), ", " + Phrases.action(action, !followsSet))
                .done();
    }

    public static List<Replacement> replaceAction(Draft draft, ReactionAction old, Action action) throws Refusal {
        boolean withSet = old instanceof MoveAction
                || Draft.words(Draft.written(old)).get(0).equals("set");
        return new Editor(draft, old)
                .rewrite(Editor.span(old), Phrases.action(action, withSet))
                .done();
    }

    /** Moves a reaction so that it ends up at {@code index} among its owner's reactions. */
    public static List<Replacement> move(Draft draft, ReactionClause clause, int index) throws Refusal {
        return Reordering.move(new Editor(draft, clause), reactions(clause.eContainer()), clause, index);
    }

    /** A state's reactions, or a menu's time-outs. */
    public static List<ReactionClause> reactions(EObject owner) {
        return EcoreUtil2.typeSelect(owner.eContents(), ReactionClause.class);
    }

    /** The actions of a reaction or a menu item. */
    public static List<ReactionAction> actions(EObject owner) {
        return EcoreUtil2.typeSelect(owner.eContents(), ReactionAction.class);
    }

    static String goal(StateName to) throws Refusal {
        if (to instanceof StateDeclaration state && !state.getParameters().isEmpty()) {
            throw new Refusal(
                    "'" + to.getName() + "' needs values for its parameters",
                    "type it with its arguments in the Inspector or the text");
        }
        return to instanceof AttributeBlock block && block.getName() == null
                ? "0x%04X".formatted(block.getAddress())
                : to.getName();
    }

    static String condition(String guard) throws Refusal {
        return guard.isBlank() ? "" : Phrases.expression(guard, "level < 5 and not muted");
    }

    static Span trigger(ReactionClause clause) {
        Span last = clause.getDelay() == null
                ? Editor.span(clause, PanelPackage.Literals.REACTION_CLAUSE__CAUSE)
                        .orElseThrow()
                : Editor.span(clause.getDelay());
        return Editor.span(clause).to(last);
    }

    private static String trigger(EObject owner, When when) throws Refusal {
        String written = Phrases.trigger(when);
        return owner instanceof MenuDeclaration ? written.replaceFirst("^after", "timeout") : written;
    }

    private static Optional<ReactionClause> fallback(StateName owner, When when) {
        return reactions(owner).stream()
                .filter(each -> each.getGuard() == null && When.of(each).competesWith(when))
                .findFirst();
    }
}
