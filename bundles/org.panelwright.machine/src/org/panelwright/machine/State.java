package org.panelwright.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelwright.files.Place;
import org.panelwright.machine.hardware.Address;

/**
 * Something a module can be in.
 *
 * @param name unique in the machine: {@code Idle}, {@code Toggle("FAN", fan)} or {@code Main/LIGHT/LAMP}
 * @param declaration the name of the state, menu or block that it was lowered from
 * @param address where it is pinned on a kit
 * @param isFinal the design means a panel to stay here
 */
public record State(
        StateId id,
        String name,
        Kind kind,
        String declaration,
        Optional<Address> address,
        boolean isFinal,
        Optional<Detour> detour,
        List<Reaction> reactions,
        Place place) {

    /** What a state was lowered from. */
    public enum Kind {
        STATE,
        BLOCK,
        /** The key that shows a menu item that the design declares. */
        MENU_ITEM,
        /** Any other key of a menu: select, back, next page, or unused. */
        MENU_KEY
    }

    /** While the condition holds, a module sent to this state goes to the target instead. Hides a menu item. */
    public record Detour(Term condition, StateId target) {}

    /** The first reaction to {@code trigger} whose guard holds. */
    public Optional<Reaction> reaction(Trigger trigger, Values values) {
        for (Reaction reaction : reactions) {
            if (reaction.trigger().competesWith(trigger) && reaction.guard().holds(values)) {
                return Optional.of(reaction);
            }
        }
        return Optional.empty();
    }

    /** The reaction that ends a stay. It is known on entry, since any change to a variable enters the state again. */
    public Optional<Reaction> ending(Values values) {
        return reaction(Trigger.Plain.END, values);
    }

    /** Every reaction that can fire with these values on a module with or without a button. */
    public List<Reaction> enabled(Values values, boolean hasButton) {
        List<Reaction> enabled = new ArrayList<>();
        for (Reaction reaction : reactions) {
            if ((hasButton || reaction.trigger().isTimer())
                    && reaction(reaction.trigger(), values).orElse(null) == reaction) {
                enabled.add(reaction);
            }
        }
        return enabled;
    }
}
