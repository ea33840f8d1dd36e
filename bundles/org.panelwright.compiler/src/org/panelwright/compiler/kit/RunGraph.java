package org.panelwright.compiler.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.check.Survey;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.compiler.report.Report;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Effect;
import org.panelwright.machine.Look;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.Situation;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.explore.Reach;
import org.panelwright.machine.explore.Visit;
import org.panelwright.machine.hardware.Address;

/** Makes the runs for every visit and links them as the reactions say. */
final class RunGraph {
    private final Machine machine;
    private final Behaviour behaviour;
    private final Timeline timeline;
    private final FixedAddresses fixed;
    private final Report report;
    private final Map<Visit, Chain> chains = new LinkedHashMap<>();
    private final Map<Address, Run> rawRuns = new HashMap<>();

    /** For each visit, the states that the other switch can be in meanwhile. */
    private final Map<Visit, Set<StateId>> company = new HashMap<>();

    private final Chain start;
    private long slides;

    RunGraph(Machine machine, Survey survey, FixedAddresses fixed, Timeline timeline, Report report) {
        this.machine = machine;
        this.behaviour = machine.behaviour();
        this.timeline = timeline;
        this.fixed = fixed;
        this.report = report;
        survey.situations().stream()
                .filter(situation -> situation.states().size() == 2)
                .forEach(this::noteCompany);
        Visit first = Reach.visits(behaviour.start()).get(0);
        List<Visit> visits = survey.visits().stream()
                .sorted(Comparator.comparingInt(visit -> visit.state().index()))
                .toList();
        for (Visit visit : visits) {
            State state = behaviour.state(visit.state());
            Optional<Address> at =
                    state.address().or(() -> Optional.of(Address.FIRST).filter(any -> visit.equals(first)));
            chains.put(
                    visit,
                    state.kind() == State.Kind.BLOCK ? rawChain(visit, state) : chain(visit, state.address(), at));
            if (slides > KitCompiler.MOST_SLIDES) {
                throw new Rejection(Overflow.unmerged(machine, survey, chains.values()));
            }
        }
        // Switch 1 always powers up at 0001, so a start that is pinned elsewhere is there once more.
        boolean elsewhere = behaviour
                .state(first.state())
                .address()
                .filter(pin -> !pin.equals(Address.FIRST))
                .isPresent();
        start = elsewhere ? chain(first, Optional.empty(), Optional.of(Address.FIRST)) : chains.get(first);
        chains().forEach(this::link);
    }

    /** The chain that switch 1 powers up in. */
    Chain start() {
        return start;
    }

    /** The start first, then by state. */
    List<Chain> chains() {
        return Stream.concat(Stream.of(start), chains.values().stream().filter(chain -> chain != start))
                .toList();
    }

    Run head(Visit visit) {
        return chains.get(visit).head();
    }

    Optional<Run> find(Visit visit) {
        return Optional.ofNullable(chains.get(visit)).map(Chain::head);
    }

    private void noteCompany(Situation situation) {
        List<Visit> both = Reach.visits(situation);
        for (int i = 0; i < 2; i++) {
            company.computeIfAbsent(both.get(i), visit -> new LinkedHashSet<>())
                    .add(both.get(1 - i).state());
        }
    }

    private Chain rawChain(Visit visit, State state) {
        return new Chain(visit, List.of(rawRuns.computeIfAbsent(state.address().orElseThrow(), Run::raw)));
    }

    /** @param at where the chain has to start; its first run is cut short where the next fixed address is in the way */
    private Chain chain(Visit visit, Optional<Address> pin, Optional<Address> at) {
        State state = behaviour.state(visit.state());
        Look look = machine.looks()
                .find(state.id(), behaviour.module(visit.module()).part(), visit.values())
                .orElseThrow();
        List<Slide> shown =
                timeline.slides(state, look, state.ending(visit.values()).map(Reaction::trigger));
        slides += shown.size();
        int room = at.map(fixed::roomAt).orElse(Address.COUNT);
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= shown.size(); i++) {
            if (i == shown.size()
                    || !shown.get(i).timers().equals(shown.get(from).timers())
                    || runs.isEmpty() && i == room) {
                runs.add(new Run(shown.subList(from, i), runs.isEmpty() ? pin : Optional.empty()));
                from = i;
            }
        }
        return new Chain(visit, runs);
    }

    private void link(Chain chain) {
        if (chain.head().size() == 0) {
            return;
        }
        Visit visit = chain.visit();
        State state = behaviour.state(visit.state());
        int own = visit.module().index();
        List<Run> runs = chain.runs();
        Run[] press = targets(
                visit,
                state.reaction(Trigger.Plain.PRESS, visit.values())
                        .filter(any -> behaviour.module(visit.module()).hasButton()));
        for (int i = 0; i < runs.size(); i++) {
            System.arraycopy(press, 0, runs.get(i).links, Run.PRESS, 2);
            if (i + 1 < runs.size()) {
                runs.get(i).links[Run.JUMP + own] = runs.get(i + 1);
            }
        }
        Run[] jump = targets(visit, state.ending(visit.values()));
        // With both jumps at 0000 the manual promises a restart. It is silent when only the other switch jumps.
        if (jump[own] == null && (jump[1 - own] != null || runs.size() > 1)) {
            jump[own] = head(visit);
        }
        System.arraycopy(jump, 0, runs.get(runs.size() - 1).links, Run.JUMP, 2);
    }

    private Run[] targets(Visit visit, Optional<Reaction> reaction) {
        Run[] targets = new Run[2];
        if (reaction.isPresent()
                && behaviour.effect(reaction.get(), visit.module(), visit.values()) instanceof Effect.Change change) {
            for (PanelModule module : behaviour.modules()) {
                if (change.enters(module.id())) {
                    StateId next = change.moves().containsKey(module.id())
                            ? change.moves().get(module.id())
                            : behaviour.settle(present(module, visit, reaction.get()), change.values());
                    targets[module.id().index()] = head(new Visit(module.id(), next, change.values()));
                }
            }
        }
        return targets;
    }

    /** The state that {@code module} is in when the reaction fires. */
    private StateId present(PanelModule module, Visit visit, Reaction reaction) {
        if (module.id().equals(visit.module())) {
            return visit.state();
        }
        Set<StateId> possible = company.get(visit);
        if (possible.size() > 1) {
            List<String> names = possible.stream()
                    .map(id -> behaviour.state(id).name())
                    .sorted()
                    .toList();
            String listed = String.join(", ", names.subList(0, Math.min(12, names.size())))
                    + (names.size() > 12 ? " and others" : "");
            report.error(
                    CompilerProblem.OTHER_STATE_UNKNOWN,
                    reaction.place(),
                    "this changes a variable, so the kit has to know the state of '" + module.name()
                            + "', which can be any of " + listed,
                    "say where it goes, by adding ', " + module.name() + " -> "
                            + behaviour.state(possible.iterator().next()).declaration() + "'");
        }
        return possible.iterator().next();
    }
}
