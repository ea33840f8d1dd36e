package org.panelwright.ui.inspector.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelwright.authoring.Deletion;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.ReactionEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.StateEdits;
import org.panelwright.authoring.VariableValues;
import org.panelwright.authoring.When;
import org.panelwright.files.Replacement;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.Cause;
import org.panelwright.model.Loop;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;
import org.panelwright.model.VariableDeclaration;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** The reactions of a state, or the time-outs of a menu. */
final class ReactionsSection extends Section {
    private final ActionsSection actions;
    private int pointed = -1;

    ReactionsSection(Session session) {
        super(session);
        actions = new ActionsSection(session);
    }

    /** Marks the reaction that is selected elsewhere. */
    void point(Optional<ReactionClause> clause) {
        pointed = clause.map(each -> ReactionEdits.reactions(each.eContainer()).indexOf(each))
                .orElse(-1);
        session.scrollTo("reaction " + pointed + " action 0 subject");
    }

    void fill(StateName owner) {
        List<ReactionClause> all = ReactionEdits.reactions(owner);
        for (int i = 0; i < all.size(); i++) {
            reaction(owner, all.get(i), i, all.size());
            form.rule();
        }
        if (all.isEmpty() && owner instanceof StateDeclaration) {
            form.note(
                    "Nothing happens in this state yet. Add a reaction, or drag from its card to another.", Role.MUTED);
        }
        form.row();
        strip(
                "add reaction",
                Strip.Style.BUTTONS,
                causes(owner).stream()
                        .map(cause -> Cell.of(cause.name(), label(owner, cause)).with(Glyph.PLUS))
                        .toList(),
                id -> add(owner, Cause.valueOf(id)));
        form.stretch();
    }

    private void reaction(StateName owner, ReactionClause clause, int index, int count) {
        String key = "reaction " + index + " ";
        When when = When.of(clause);
        form.row();
        choice(
                        key + "cause",
                        label(owner, when.cause()),
                        causes(owner).stream()
                                .map(cause -> Cell.of(cause.name(), label(owner, cause))
                                        .selected(cause == when.cause()))
                                .toList(),
                        id -> ReactionEdits.setTrigger(
                                draft(), clause, new When(Cause.valueOf(id), when.hasDelay() ? when.delay() : "1s")))
                .selected(index == pointed && count > 1);
        form.shrink();
        if (when.hasDelay()) {
            field(
                    key + "delay",
                    when.delay(),
                    "A duration such as 250ms, 1.5s or 2min",
                    "",
                    typed -> ReactionEdits.setTrigger(draft(), clause, new When(when.cause(), typed)));
            form.width(58);
        }
        if (clause.getGuard() != null || !actions.variables(clause).isEmpty()) {
            form.word("if");
            field(
                    key + "guard",
                    Draft.written(clause, PanelPackage.Literals.REACTION_CLAUSE__GUARD),
                    "A condition such as level < 5 and not muted",
                    "always",
                    typed -> ReactionEdits.setGuard(draft(), clause, typed));
        } else {
            form.text("", Role.MUTED);
        }
        session.force(key + "tools", id -> {
            pointed = -1;
            session.then(form::reset);
            return id.equals("remove")
                    ? Deletion.delete(draft(), List.of(clause))
                    : ReactionEdits.move(draft(), clause, index - 1);
        });
        actions.addButton(
                key, clause, Strip.Style.FLAT, Cell.of("", Glyph.PLUS, "Also move another switch, or set a variable"));
        List<Cell> tools = new ArrayList<>(List.of(Cell.of("remove", Glyph.TRASH, "Remove this reaction")));
        if (count > 1 && !actions.variables(clause).isEmpty()) {
            tools.add(0, Cell.of("up", Glyph.UP, "Try this reaction earlier").enabled(index > 0));
        }
        form.strip(key + "tools", Strip.Style.FLAT, tools);
        actions.fill(key, clause);
    }

    private List<Replacement> add(StateName owner, Cause cause) throws Refusal {
        When when = new When(cause, owner instanceof MenuDeclaration ? "30s" : "1s");
        boolean shadowed = ReactionEdits.reactions(owner).stream()
                .anyMatch(each -> each.getGuard() == null && When.of(each).competesWith(when));
        String guard = "";
        if (shadowed) {
            VariableDeclaration variable = draft().parsed().all(VariableDeclaration.class).stream()
                    .findFirst()
                    .orElseThrow(() -> new Refusal(
                            "there is already " + (when.isTimer() ? "a timer" : "such a reaction") + " here",
                            "use its + to move another switch too"));
            VariableValues values = VariableValues.of(variable);
            guard = variable.getName()
                    + (values.values().isEmpty() ? "" : " == " + values.values().get(0));
        }
        return ReactionEdits.add(draft(), owner, when, guard, actions.firstMove(owner));
    }

    private List<Cause> causes(StateName owner) {
        if (!(owner instanceof StateDeclaration state)) {
            return List.of(Cause.AFTER);
        }
        boolean kit = draft().parsed().board().filter(Board::isKit).isPresent();
        return Stream.of(Cause.values())
                .filter(cause -> !kit || cause != Cause.RELEASE && cause != Cause.HOLD)
                .filter(cause -> cause != Cause.END
                        || StateEdits.member(state, Loop.class).isPresent())
                .toList();
    }

    private static String label(StateName owner, Cause cause) {
        if (cause == Cause.AFTER) {
            return owner instanceof MenuDeclaration ? "Time-out" : "After";
        }
        return "On " + cause.name().toLowerCase(Locale.ROOT);
    }
}
