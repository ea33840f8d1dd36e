package org.panelwright.compiler.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.machine.Assignment;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Move;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Term;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.Variable;
import org.panelwright.model.Cause;
import org.panelwright.model.MoveAction;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.SetAction;

/** Lowers reactions and their actions. */
final class Reactions {
    /** What a list of actions comes to. */
    record Actions(List<Assignment> assignments, List<Move> moves) {}

    private final Context context;

    Reactions(Context context) {
        this.context = context;
    }

    /**
     * Nothing for a wrong reaction, or for one whose guard cannot hold with these arguments.
     *
     * @param keys the switches that a bare arrow moves; none for the one that reacts
     */
    Optional<Reaction> lower(ReactionClause clause, Bindings bindings, List<ModuleId> keys) {
        Optional<Trigger> trigger = context.report.attempt(() -> trigger(clause, bindings));
        Optional<Term> guard = context.report.attempt(() -> context.expressions.condition(clause.getGuard(), bindings));
        if (guard.equals(Optional.of(Term.FALSE)) && !bindings.meanings().isEmpty()) {
            return Optional.empty();
        }
        Actions actions = actions(clause.getActions(), bindings, keys);
        return trigger.flatMap(cause -> guard.map(
                term -> new Reaction(cause, term, actions.assignments(), actions.moves(), Places.of(clause))));
    }

    Actions actions(List<ReactionAction> written, Bindings bindings, List<ModuleId> keys) {
        List<Assignment> assignments = context.report.attemptEach(
                EcoreUtil2.typeSelect(written, SetAction.class), set -> assignment(set, bindings));
        Set<Optional<ModuleId>> subjects = new HashSet<>();
        List<List<Move>> moves = context.report.attemptEach(EcoreUtil2.typeSelect(written, MoveAction.class), move -> {
            Optional<ModuleId> subject = Optional.ofNullable(move.getSubject())
                    .map(name -> context.expressions.module(name, move, bindings));
            if (!subjects.add(subject)) {
                throw new Rejection(
                        CompilerProblem.MOVED_TWICE,
                        Places.of(move),
                        "this reaction already moves that switch",
                        "keep one arrow for it");
            }
            return moves(subject, context.goals.of(move.getDestination(), bindings), keys);
        });
        return new Actions(assignments, moves.stream().flatMap(List::stream).toList());
    }

    static List<Move> moves(Map<ModuleId, StateId> targets) {
        return targets.entrySet().stream()
                .map(target -> new Move(Optional.of(target.getKey()), target.getValue()))
                .toList();
    }

    private static List<Move> moves(Optional<ModuleId> subject, Meaning.Goal goal, List<ModuleId> keys) {
        if (goal instanceof Meaning.MenuGoal menu) {
            return moves(menu.entry());
        }
        StateId state = ((Meaning.StateGoal) goal).state();
        if (subject.isPresent() || keys.isEmpty()) {
            return List.of(new Move(subject, state));
        }
        return keys.stream().map(key -> new Move(Optional.of(key), state)).toList();
    }

    private Assignment assignment(SetAction set, Bindings bindings) {
        Variable variable = context.expressions.variable(set.getVariable(), set, bindings);
        return new Assignment(
                variable.id(),
                context.expressions
                        .value(set.getValue(), variable.domain(), bindings)
                        .term(),
                Places.of(set));
    }

    private Trigger trigger(ReactionClause clause, Bindings bindings) {
        Cause cause = clause.getCause();
        if (context.board.isKit() && (cause == Cause.RELEASE || cause == Cause.HOLD)) {
            throw new Rejection(
                    CompilerProblem.NOT_ON_A_KIT,
                    Places.of(clause, PanelPackage.Literals.REACTION_CLAUSE__CAUSE),
                    "'on " + cause.getName().toLowerCase(Locale.ROOT)
                            + "' cannot run on a kit, whose firmware acts only on presses and timers",
                    "use 'on press', or put the panel 'on gpio'");
        }
        return switch (cause) {
            case PRESS -> Trigger.Plain.PRESS;
            case RELEASE -> Trigger.Plain.RELEASE;
            case END -> Trigger.Plain.END;
            case HOLD -> new Trigger.Hold(context.expressions.duration(clause.getDelay(), bindings));
            case AFTER -> new Trigger.After(context.expressions.duration(clause.getDelay(), bindings));
        };
    }
}
