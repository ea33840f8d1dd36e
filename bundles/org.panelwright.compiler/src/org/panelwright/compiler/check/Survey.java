package org.panelwright.compiler.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.compiler.report.Report;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.Assignment;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Domain;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.Situation;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Variable;
import org.panelwright.machine.explore.Exploration;
import org.panelwright.machine.explore.Reach;
import org.panelwright.machine.explore.Visit;
import org.panelwright.machine.hardware.Board;

/**
 * Where a design can go.
 *
 * @param reached what follows from power-up
 * @param visits that, and what follows when a host program sends a kit to a pinned address
 * @param situations the whole-panel situations behind {@code visits}; none for a design without variables
 * @param exploration the search from power-up, where one was needed to find the visits
 */
public record Survey(
        Set<Visit> reached, Set<Visit> visits, List<Situation> situations, Optional<Exploration> exploration) {
    /** The most states, over all modules, that one search holds. */
    private static final int SEARCH_BUDGET = 200_000;

    public static Survey none() {
        return new Survey(Set.of(), Set.of(), List.of(), Optional.empty());
    }

    public static Survey of(Behaviour behaviour, Board board, RawContent raw, Report report) {
        Situation start = behaviour.start();
        if (behaviour.variables().isEmpty()) {
            Set<Visit> reached = Reach.from(behaviour, Reach.visits(start), Integer.MAX_VALUE)
                    .orElseThrow();
            List<Visit> roots = new ArrayList<>(reached);
            hostEntries(behaviour, raw, reached).forEach(situation -> roots.addAll(Reach.visits(situation)));
            return new Survey(
                    reached,
                    Reach.from(behaviour, roots, Integer.MAX_VALUE).orElseThrow(),
                    List.of(),
                    Optional.empty());
        }
        int limit = SEARCH_BUDGET / Math.max(2, behaviour.modules().size());
        Exploration exploration = new Exploration(behaviour, List.of(start), limit);
        if (!report.hasErrors()) {
            exploration.overflows().forEach(overflow -> report.add(describe(behaviour, overflow)));
        }
        Set<Visit> reached = visits(exploration);
        if (!exploration.isComplete() && !board.isKit()) {
            Set<Visit> bound = Reach.from(behaviour, Reach.visits(start), SEARCH_BUDGET)
                    .orElseThrow(() -> tooMany(behaviour, reached, limit));
            return new Survey(bound, bound, List.of(), Optional.of(exploration));
        }
        List<Situation> roots = new ArrayList<>(List.of(start));
        roots.addAll(hostEntries(behaviour, raw, reached));
        Exploration whole =
                roots.size() == 1 || !board.isKit() ? exploration : new Exploration(behaviour, roots, limit);
        if (!whole.isComplete()) {
            throw tooMany(behaviour, reached, limit);
        }
        return new Survey(
                reached, whole == exploration ? reached : visits(whole), whole.situations(), Optional.of(exploration));
    }

    /** The start, with one switch sent to a pinned state or along a raw block's link that nothing else takes. */
    private static List<Situation> hostEntries(Behaviour behaviour, RawContent raw, Set<Visit> reached) {
        if (behaviour.modules().isEmpty()) {
            return List.of();
        }
        Set<StateId> entered = reached.stream().map(Visit::state).collect(Collectors.toSet());
        Situation start = behaviour.start();
        Set<Situation> entries = new LinkedHashSet<>();
        for (State state : behaviour.states()) {
            if (state.kind() == State.Kind.STATE && state.address().isPresent() && !entered.contains(state.id())) {
                entries.add(sent(start, 0, state.id()));
            }
        }
        raw.blocks().stream()
                .flatMap(block -> block.attributes().stream())
                .flatMap(attributes -> Stream.of(attributes.press(), attributes.jump()))
                .forEach(links -> IntStream.range(0, links.size()).forEach(slot -> {
                    if (links.get(slot) instanceof RawContent.Link.ToState link
                            && !reached.contains(new Visit(new ModuleId(slot), link.state(), start.values()))) {
                        entries.add(sent(start, slot, link.state()));
                    }
                }));
        return List.copyOf(entries);
    }

    private static Situation sent(Situation start, int slot, StateId state) {
        List<StateId> states = new ArrayList<>(start.states());
        states.set(slot, state);
        return new Situation(states, start.values());
    }

    private static Set<Visit> visits(Exploration exploration) {
        Set<Visit> visits = new LinkedHashSet<>();
        exploration.situations().forEach(situation -> visits.addAll(Reach.visits(situation)));
        return visits;
    }

    private static Rejection tooMany(Behaviour behaviour, Set<Visit> found, int limit) {
        return new Rejection(Costs.tooManyCombinations(behaviour, found, limit + " combinations of states and values"));
    }

    private static Diagnostic describe(Behaviour behaviour, Exploration.Overflow overflow) {
        Assignment assignment = overflow.effect().assignment();
        Variable variable = behaviour.variable(assignment.variable());
        Domain domain = variable.domain();
        long value = overflow.effect().value();
        return Diagnostic.error(
                CompilerProblem.VALUE_OUT_OF_RANGE,
                assignment.place(),
                "this sets %s to %d, outside %d..%d, after: %s"
                        .formatted(
                                variable.name(),
                                value,
                                domain.low(),
                                domain.high(),
                                Exploration.describe(overflow.path())),
                "add a guard such as 'if " + variable.name()
                        + (value > domain.high() ? " < " + domain.high() : " > " + domain.low()) + "'");
    }
}
