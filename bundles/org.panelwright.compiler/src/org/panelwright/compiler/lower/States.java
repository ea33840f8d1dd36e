package org.panelwright.compiler.lower;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.hardware.Address;
import org.panelwright.model.Expression;
import org.panelwright.model.Lighting;
import org.panelwright.model.Loop;
import org.panelwright.model.Member;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.Show;
import org.panelwright.model.StateDeclaration;

/** Lowers the body of a state. */
final class States {
    private static final int MOST_PASSES = 1_000_000;

    private final Context context;

    States(Context context) {
        this.context = context;
    }

    /** @param namer the declaration that gives the name and address: the state itself, or one that names an instance of it */
    void lower(Meaning.StateGoal goal, StateDeclaration body, Bindings bindings, StateDeclaration namer) {
        Optional<Loop> loop = first(body, Loop.class);
        Lights lights = context.pictures.lights(first(body, Lighting.class).orElse(null), bindings, Lights.WHITE);
        Place place = Places.ofName(namer);
        Appearance appearance = loop.filter(each -> !each.getFrames().isEmpty())
                .map(each -> loop(each, lights, bindings))
                .orElseGet(() -> Appearance.still(
                        first(body, Show.class)
                                .map(show -> context.pictures.lowerOrBlank(show.getPicture(), bindings))
                                .orElse(Drawing.blank(place)),
                        lights));
        List<Reaction> reactions = new ArrayList<>();
        for (ReactionClause clause : EcoreUtil2.typeSelect(body.getMembers(), ReactionClause.class)) {
            context.reactions.lower(clause, bindings, List.of()).ifPresent(reaction -> {
                if (reaction.trigger() == Trigger.Plain.END && loop.isEmpty()) {
                    context.report.warning(
                            CompilerProblem.NEVER_FIRES,
                            reaction.place(),
                            "'on end' never fires in a state without a loop",
                            "write 'after' and a duration instead");
                } else {
                    reactions.add(reaction);
                }
            });
        }
        Optional<Address> address = Optional.ofNullable(namer.getAddress())
                .filter(value -> value >= 1 && value <= Address.COUNT)
                .map(Address::new);
        boolean isFinal = body.isFinal() || namer.isFinal();
        context.states.define(
                new State(
                        goal.state(),
                        goal.text(),
                        State.Kind.STATE,
                        namer.getName(),
                        address,
                        isFinal,
                        Optional.empty(),
                        List.copyOf(reactions),
                        place),
                appearance);
    }

    private Appearance loop(Loop loop, Lights lights, Bindings bindings) {
        Optional<Duration> every = duration(loop.getEvery(), bindings);
        List<Appearance.Shot> shots = loop.getFrames().stream()
                .map(frame -> new Appearance.Shot(
                        context.pictures.lowerOrBlank(frame.getPicture(), bindings),
                        context.pictures.lights(frame.getLighting(), bindings, lights),
                        duration(frame.getDuration(), bindings).or(() -> every)))
                .toList();
        int passes = Optional.ofNullable(loop.getTimes())
                .flatMap(times -> context.report.attempt(() -> passes(times, bindings)))
                .orElse(1);
        return new Appearance.Painted(shots, true, passes);
    }

    /** A wrong duration counts as given, so that its frames are not also said to lack one. */
    private Optional<Duration> duration(Expression given, Bindings bindings) {
        return Optional.ofNullable(given)
                .map(expression -> context.report
                        .attempt(() -> context.expressions.duration(expression, bindings))
                        .orElse(Duration.ofSeconds(1)));
    }

    private int passes(Expression times, Bindings bindings) {
        long passes = context.expressions.constant(times, Meaning.Value.NUMBERS, bindings);
        if (passes < 1 || passes > MOST_PASSES) {
            throw new Rejection(
                    CompilerProblem.BAD_VALUE,
                    Places.of(times),
                    "a loop cannot run " + passes + " times",
                    "use 1 to " + MOST_PASSES);
        }
        return (int) passes;
    }

    private static <T extends Member> Optional<T> first(StateDeclaration state, Class<T> kind) {
        return state.getMembers().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }
}
