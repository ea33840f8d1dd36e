package org.panelwright.compiler.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Report;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.files.Severity;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Effect;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.Situation;
import org.panelwright.machine.State;
import org.panelwright.machine.explore.Exploration;
import org.panelwright.machine.explore.Visit;

/** Warns of a panel that no press can ever change again. */
final class DeadEnds {
    /** The most states, over all modules, that a search made only for this warning holds. */
    private static final int SEARCH_BUDGET = 40_000;

    private static final int MOST_EXAMINED = 10;

    private final Behaviour behaviour;
    private final Survey survey;
    private final Report report;

    DeadEnds(Behaviour behaviour, Survey survey, Report report) {
        this.behaviour = behaviour;
        this.survey = survey;
        this.report = report;
    }

    void check() {
        if (survey.exploration().isEmpty() && (isOnlyADisplay() || someSwitchAlwaysResponds())) {
            return;
        }
        Exploration exploration = survey.exploration()
                .orElseGet(() -> new Exploration(
                        behaviour,
                        List.of(behaviour.start()),
                        SEARCH_BUDGET / behaviour.modules().size()));
        if (!isOnlyADisplay()) {
            warn(exploration);
        }
        if (!exploration.isComplete()) {
            report.add(new Diagnostic(
                    Severity.NOTE,
                    CompilerProblem.SEARCH_CUT_SHORT,
                    behaviour.modules().get(0).place(),
                    "the search for dead ends" + (behaviour.variables().isEmpty() ? "" : " and values out of range")
                            + " was cut short after " + exploration.situations().size() + " situations",
                    "cover long sequences of presses with scenarios"));
        }
    }

    private void warn(Exploration exploration) {

        Set<Place> reported = new HashSet<>();
        for (Situation situation :
                exploration.deadEnds().stream().limit(MOST_EXAMINED).toList()) {
            List<Exploration.Firing> path = exploration.pathTo(situation);
            // What timers lead to from a dead end is the same dead end.
            boolean follows = !path.isEmpty()
                    && path.get(path.size() - 1).reaction().trigger().isTimer()
                    && !reported.isEmpty();
            State state = culprit(situation);
            if (!follows && reported.add(state.place())) {
                report.warning(
                        CompilerProblem.DEAD_END,
                        state.place(),
                        "no press can change the panel again "
                                + (path.isEmpty() ? "once it is switched on" : "after: " + Exploration.describe(path)),
                        "add a reaction that leads on, or write 'final state " + state.declaration()
                                + "' if that is meant");
            }
        }
    }

    /** The state of the first switch that has left its start, which is the likeliest to want a way out. */
    private State culprit(Situation situation) {
        PanelModule module = behaviour.modules().stream()
                .filter(each -> each.hasButton() && !situation.state(each.id()).equals(each.start()))
                .findFirst()
                .orElse(behaviour.modules().get(0));
        return behaviour.state(situation.state(module.id()));
    }

    /** A design that reacts to no button at all is a sign or an animation, and is meant. */
    private boolean isOnlyADisplay() {
        return survey.reached().stream()
                .allMatch(visit -> presses(visit).findAny().isEmpty());
    }

    /** Spares the search for the usual design, in which some switch can always be pressed to effect. */
    private boolean someSwitchAlwaysResponds() {
        Set<ModuleId> responsive =
                behaviour.modules().stream().map(PanelModule::id).collect(Collectors.toCollection(HashSet::new));
        for (Visit visit : survey.reached()) {
            boolean leaves = presses(visit)
                    .anyMatch(reaction ->
                            behaviour.effect(reaction, visit.module(), visit.values()) instanceof Effect.Change change
                                    && !change.moves()
                                            .getOrDefault(visit.module(), visit.state())
                                            .equals(visit.state()));
            if (!leaves) {
                responsive.remove(visit.module());
            }
        }
        return !responsive.isEmpty();
    }

    private Stream<Reaction> presses(Visit visit) {
        return behaviour
                .state(visit.state())
                .enabled(visit.values(), behaviour.module(visit.module()).hasButton())
                .stream()
                .filter(reaction -> !reaction.trigger().isTimer());
    }
}
