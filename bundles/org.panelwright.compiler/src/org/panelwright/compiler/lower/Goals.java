package org.panelwright.compiler.lower;

import static org.panelwright.compiler.report.Rejection.sound;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.machine.hardware.Address;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Destination;
import org.panelwright.model.Expression;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.Parameter;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;

/** Finds the state behind a name or an address, and has each instance of a state lowered once. */
final class Goals {
    private static final int MOST_INSTANCES = 20_000;
    private static final int LONGEST_NAME = 4000;
    private static final int DEEPEST_ALIAS = 32;

    private final Context context;
    private final Map<String, Meaning.Goal> known = new HashMap<>();
    private final Map<Integer, StateName> pinned = new HashMap<>();
    private final Map<AttributeBlock, Meaning.StateGoal> blocks = new HashMap<>();
    private final Deque<String> aliases = new ArrayDeque<>();
    private int instances;

    Goals(Context context) {
        this.context = context;
    }

    /** Says what is at an address. A block that has no attributes cannot be entered, and is left out. */
    void pin(Integer address, StateName owner) {
        if (address != null) {
            pinned.putIfAbsent(address, owner);
        }
    }

    Optional<StateName> at(int address) {
        return Optional.ofNullable(pinned.get(address));
    }

    Meaning.Goal of(Destination destination, Bindings bindings) {
        if (destination.getTarget() != null) {
            Meaning meaning = context.expressions.named(
                    destination.getTarget(), destination.getArguments(), destination, bindings);
            return Expressions.require(Meaning.Goal.class, "a state", meaning, destination);
        }
        int address = sound(destination.getAddress());
        StateName owner = at(address)
                .orElseThrow(() -> address > Address.COUNT
                        ? Rejection.silent()
                        : new Rejection(
                                CompilerProblem.EMPTY_ADDRESS,
                                Places.of(destination),
                                String.format("no block or state is at 0x%04X", address),
                                "name a state, or declare a block at that address"));
        return named(owner, List.of(), destination, bindings);
    }

    Meaning.Goal named(StateName target, List<Expression> arguments, EObject use, Bindings caller) {
        List<Parameter> parameters = target instanceof StateDeclaration state ? state.getParameters() : List.of();
        if (arguments.size() != parameters.size()) {
            String names = parameters.stream().map(Parameter::getName).collect(Collectors.joining(", "));
            throw new Rejection(
                    CompilerProblem.WRONG_ARGUMENTS,
                    Places.of(use),
                    "'" + target.getName() + "' takes " + parameters.size() + " arguments, not " + arguments.size(),
                    "write " + target.getName() + (parameters.isEmpty() ? "" : "(" + names + ")"));
        }
        if (target instanceof AttributeBlock block) {
            return block(block, use);
        }
        Bindings bindings = bind(parameters, arguments, caller);
        String name = target.getName() + bindings.describe();
        Meaning.Goal goal = known.get(name);
        if (goal == null) {
            requireEnd(target, name, use);
            goal = target instanceof StateDeclaration state
                    ? state(state, bindings, name, state)
                    : new Menus(context, (MenuDeclaration) target).lower();
            known.put(name, goal);
        }
        return goal;
    }

    /** The state that a block is lowered to; {@link Blocks} defines it. */
    Meaning.StateGoal block(AttributeBlock block, EObject use) {
        if (block.isErased() || block.eContainer() != context.parsed.design()) {
            throw new Rejection(
                    CompilerProblem.EMPTY_ADDRESS,
                    Places.of(use),
                    block.isErased()
                            ? "that block is erased, so no switch can enter it"
                            : "raw blocks are not imported",
                    block.isErased() ? "remove 'erased' from it" : "declare the block in this file");
        }
        if (!context.board.isKit() || sound(block.getAddress()) < 1 || block.getAddress() > Address.COUNT) {
            throw Rejection.silent();
        }
        return blocks.computeIfAbsent(
                block,
                key -> new Meaning.StateGoal(
                        context.states.reserve(),
                        Objects.requireNonNullElse(block.getName(), String.format("0x%04X", block.getAddress()))));
    }

    /**
     * {@code state Fan = Toggle("FAN", fan)} lowers Toggle under the name Fan, and from then on
     * {@code Toggle("FAN", fan)} means Fan too.
     */
    private Meaning.Goal state(StateDeclaration state, Bindings bindings, String name, StateDeclaration namer) {
        Destination instance = state.getInstance();
        if (instance == null) {
            Meaning.StateGoal goal = new Meaning.StateGoal(context.states.reserve(), name);
            known.putIfAbsent(state.getName() + bindings.describe(), goal);
            context.states.later(() -> new States(context).lower(goal, state, bindings, namer));
            return goal;
        }
        if (aliases.contains(state.getName()) || aliases.size() > DEEPEST_ALIAS) {
            throw new Rejection(
                    CompilerProblem.CYCLE,
                    Places.ofName(state),
                    "'" + state.getName() + "' is defined by itself",
                    "give one of the states a body");
        }
        aliases.push(state.getName());
        try {
            if (instance.getTarget() instanceof StateDeclaration template
                    && template.getParameters().size()
                            == instance.getArguments().size()) {
                return state(template, bind(template.getParameters(), instance.getArguments(), bindings), name, namer);
            }
            return of(instance, bindings);
        } finally {
            aliases.pop();
        }
    }

    private Bindings bind(List<Parameter> parameters, List<Expression> arguments, Bindings caller) {
        Map<Parameter, Meaning> meanings = new LinkedHashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            meanings.put(parameters.get(i), context.expressions.meaning(arguments.get(i), caller));
        }
        return new Bindings(meanings);
    }

    private void requireEnd(StateName target, String name, EObject use) {
        boolean isInstance = !name.equals(target.getName());
        if (isInstance && (++instances > MOST_INSTANCES || name.length() > LONGEST_NAME)) {
            throw new Rejection(
                    CompilerProblem.CYCLE,
                    Places.of(use),
                    "'" + target.getName() + "' is used with new arguments without end",
                    "stop it with a guard on the parameter, or count in a variable");
        }
    }
}
