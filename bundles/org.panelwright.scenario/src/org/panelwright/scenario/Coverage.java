package org.panelwright.scenario;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.panelwright.files.Place;
import org.panelwright.machine.Machine;
import org.panelwright.machine.State;
import org.panelwright.machine.run.Event;

/** Which of a design's states and reactions the scenarios have been through. Raw blocks count as states. */
public final class Coverage implements Consumer<Event> {
    /** Something that the design declares, by its place. Instances of one state share theirs. */
    public record Item(String description, Place place) {}

    private final Map<Place, Item> states = new LinkedHashMap<>();
    private final Map<Place, Item> reactions = new LinkedHashMap<>();
    private final Set<Place> entered = new HashSet<>();
    private final Set<Place> fired = new HashSet<>();

    public Coverage(Machine machine) {
        for (State state : machine.states()) {
            if (state.kind() == State.Kind.MENU_KEY) {
                continue;
            }
            boolean isItem = state.kind() == State.Kind.MENU_ITEM;
            states.putIfAbsent(
                    state.place(),
                    new Item(isItem ? "item " + state.name() : "state " + state.declaration(), state.place()));
            if (isItem) {
                // Whichever key chooses an item, its reaction stands at the item's place.
                reactions.putIfAbsent(state.place(), new Item("choosing " + state.name(), state.place()));
            }
            state.reactions().stream()
                    .filter(reaction -> !isItem || reaction.trigger().isTimer())
                    .forEach(reaction -> reactions.putIfAbsent(
                            reaction.place(),
                            new Item(
                                    "'" + reaction.trigger().describe() + "' of " + state.declaration(),
                                    reaction.place())));
        }
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.Entered entry) {
            entered.add(entry.state().place());
        } else if (event instanceof Event.Fired firing) {
            fired.add(firing.reaction().place());
        }
    }

    public int stateCount() {
        return states.size();
    }

    public int reactionCount() {
        return reactions.size();
    }

    public List<Item> missedStates() {
        return states.values().stream()
                .filter(item -> !entered.contains(item.place()))
                .toList();
    }

    public List<Item> missedReactions() {
        return reactions.values().stream()
                .filter(item -> !fired.contains(item.place()))
                .toList();
    }
}
