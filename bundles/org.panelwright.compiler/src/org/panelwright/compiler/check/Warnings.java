package org.panelwright.compiler.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Report;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Term;
import org.panelwright.machine.explore.Visit;

/** Whole-design checks on a design without errors: what can never happen, and where a panel gets stuck. */
public final class Warnings {
    private Warnings() {}

    public static void check(Behaviour behaviour, Survey survey, Report report) {
        unreachable(behaviour, survey, report);
        neverFiring(behaviour, survey, report);
        new DeadEnds(behaviour, survey, report).check();
    }

    private static void unreachable(Behaviour behaviour, Survey survey, Report report) {
        Set<StateId> entered = survey.visits().stream().map(Visit::state).collect(Collectors.toSet());
        Set<String> declarations =
                entered.stream().map(id -> behaviour.state(id).declaration()).collect(Collectors.toSet());
        Set<String> reportedMenus = new HashSet<>();
        for (State state : behaviour.states()) {
            boolean partly = declarations.contains(state.declaration());
            if (state.kind() == State.Kind.STATE && !partly) {
                report.warning(
                        CompilerProblem.UNREACHABLE_STATE,
                        state.place(),
                        "state " + state.declaration() + " is unreachable",
                        "add an arrow that leads to it, or remove it");
            } else if (state.kind() == State.Kind.MENU_ITEM
                    && !entered.contains(state.id())
                    && (partly || reportedMenus.add(state.declaration()))) {
                report.warning(
                        CompilerProblem.UNREACHABLE_ITEM,
                        state.place(),
                        partly
                                ? "menu item " + state.name() + " is unreachable"
                                : "every item of menu " + state.declaration() + " is unreachable",
                        partly
                                ? "check its 'if', and those of the items around it"
                                : "start a switch in the menu, or add an arrow to it");
            }
        }
    }

    /** A line counts as firing when it does in any instance of its state. */
    private static void neverFiring(Behaviour behaviour, Survey survey, Report report) {
        Set<Place> firing = new HashSet<>();
        Map<StateId, Boolean> onButton = new LinkedHashMap<>();
        for (Visit visit : survey.visits()) {
            State state = behaviour.state(visit.state());
            boolean hasButton = behaviour.module(visit.module()).hasButton();
            state.enabled(visit.values(), hasButton).forEach(reaction -> firing.add(reaction.place()));
            if (state.kind() != State.Kind.BLOCK) {
                onButton.merge(state.id(), hasButton, Boolean::logicalOr);
            }
        }
        onButton.forEach((id, hasButton) -> {
            State state = behaviour.state(id);
            state.reactions().stream()
                    .filter(reaction -> !firing.contains(reaction.place()))
                    .forEach(reaction -> report.add(explain(state, reaction, hasButton)));
        });
    }

    private static Diagnostic explain(State state, Reaction reaction, boolean hasButton) {
        Optional<Reaction> earlier = state.reactions().stream()
                .takeWhile(other -> other != reaction)
                .filter(other -> other.trigger().competesWith(reaction.trigger()))
                .reduce((first, second) -> first.guard().equals(Term.TRUE) ? first : second);
        String why = "its guard never holds here";
        String remedy = "change the guard, or remove the reaction";
        if (!hasButton && !reaction.trigger().isTimer()) {
            why = "only a display, which has no button, is ever in this state";
            remedy = "declare it as a switch, or remove the reaction";
        } else if (earlier.isPresent()
                && (earlier.get().guard().equals(Term.TRUE) || reaction.guard().equals(Term.TRUE))) {
            why = "the reaction on line " + earlier.get().place().line() + " is always taken first";
            remedy = "join their actions with a comma, or remove one";
        }
        return Diagnostic.warning(
                CompilerProblem.NEVER_FIRES,
                reaction.place(),
                "'" + reaction.trigger().describe() + "' can never fire: " + why,
                remedy);
    }
}
