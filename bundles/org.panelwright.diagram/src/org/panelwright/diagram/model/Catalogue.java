package org.panelwright.diagram.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.machine.Machine;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Declaration;
import org.panelwright.model.Destination;
import org.panelwright.model.Parameter;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;

/** Finds the card behind a destination or a lowered state, and keeps the list of the cards that are needed. */
final class Catalogue {
    private static final int DEEPEST_ALIAS = 32;

    /** What a card is made from. */
    record Entry(String id, StateName declaration, Optional<State> state) {
        /** The declaration with the reactions: another state's, for {@code state Fan = Toggle(...)}. */
        StateName body() {
            StateName body = declaration;
            for (int depth = 0; depth < DEEPEST_ALIAS; depth++) {
                if (body instanceof StateDeclaration alias
                        && alias.getInstance() != null
                        && alias.getInstance().getTarget() instanceof StateDeclaration template) {
                    body = template;
                }
            }
            return body;
        }
    }

    private final Optional<Machine> machine;
    private final Map<String, StateName> declarations = new HashMap<>();
    private final Map<Integer, StateName> pinned = new HashMap<>();
    private final Map<String, State> states = new HashMap<>();
    private final Set<String> known = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();

    Catalogue(ParsedDesign parsed, Optional<Machine> machine) {
        this.machine = machine;
        parsed.all(Declaration.class).forEach(this::index);
        List<State> lowered = machine.map(Machine::states).orElse(List.of());
        lowered.forEach(state -> states.put(state.name(), state));
        Set<String> instantiated = new HashSet<>();
        lowered.forEach(state -> instantiated.add(state.declaration()));
        parsed.own(StateDeclaration.class).stream()
                .filter(state -> state.getInstance() != null && states.containsKey(state.getName()))
                .forEach(alias -> instantiated.add(
                        new Entry("", alias, Optional.empty()).body().getName()));
        for (Declaration declaration : parsed.design().getDeclarations()) {
            boolean shownByItsUses = declaration instanceof StateDeclaration state
                    && !state.getParameters().isEmpty()
                    && instantiated.contains(state.getName());
            if (declaration instanceof StateName named && !shownByItsUses) {
                add(Written.name(named), named);
            }
        }
    }

    /** Grows as destinations are resolved. */
    List<Entry> entries() {
        return entries;
    }

    /** The card of a destination that needs no arguments filled in. */
    Optional<String> direct(Destination destination) {
        StateName target =
                destination.getTarget() == null ? pinned.get(destination.getAddress()) : destination.getTarget();
        return target == null
                        || target.eIsProxy()
                        || target instanceof Parameter
                        || !destination.getArguments().isEmpty()
                ? Optional.empty()
                : Optional.of(add(Written.name(target), target));
    }

    Optional<String> lowered(StateId id) {
        State state = machine.orElseThrow().behaviour().state(id);
        return Optional.ofNullable(declarations.get(state.declaration()))
                .map(declaration -> add(isMenu(id) ? state.declaration() : state.name(), declaration));
    }

    boolean isMenu(StateId id) {
        State.Kind kind = machine.orElseThrow().behaviour().state(id).kind();
        return kind == State.Kind.MENU_ITEM || kind == State.Kind.MENU_KEY;
    }

    private void index(Declaration declaration) {
        if (declaration instanceof StateName named) {
            declarations.putIfAbsent(Written.name(named), named);
        }
        if (declaration instanceof StateDeclaration state && state.getAddress() != null) {
            pinned.putIfAbsent(state.getAddress(), state);
        } else if (declaration instanceof AttributeBlock block && block.getAddress() != null) {
            pinned.putIfAbsent(block.getAddress(), block);
        }
    }

    private String add(String id, StateName declaration) {
        if (known.add(id)) {
            entries.add(new Entry(id, declaration, Optional.ofNullable(states.get(id))));
        }
        return id;
    }
}
