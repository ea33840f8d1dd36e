package org.panelwright.ui.simulator.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.panelwright.files.Place;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.Variable;
import org.panelwright.machine.run.Event;

/** The latest things that a running panel did. The frames of a loop are left out, since they would drown the rest. */
public final class Trace {
    public static final int LIMIT = 2000;

    /** What a row is about. */
    public enum Kind {
        BUTTON,
        REACTION,
        TIMER,
        STATE,
        VARIABLE,
        PROBLEM,
        NOTE
    }

    /** Finds a row's line by name, so that the link still holds after the text above it has been edited. */
    public interface Link {
        Link NONE = behaviour -> Optional.empty();

        Optional<Place> in(Behaviour behaviour);
    }

    /** @param subject a module's or a variable's name */
    public record Row(Duration time, Kind kind, String subject, String text, Link link) {}

    private final Deque<Row> rows = new ArrayDeque<>();
    private long version;

    /** Oldest first. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** Differs whenever the rows do. */
    public long version() {
        return version;
    }

    public void clear() {
        rows.clear();
        version++;
    }

    /** A remark that repeats the last row takes its place. */
    void note(Duration time, String text) {
        if (!rows.isEmpty() && rows.getLast().text.equals(text)) {
            rows.removeLast();
        }
        add(new Row(time, Kind.NOTE, "", text, Link.NONE));
    }

    void add(Event event) {
        Duration time = event.time();
        if (event instanceof Event.Button button) {
            button(time, button.module().name(), button.down());
        } else if (event instanceof Event.Fired fired) {
            Trigger trigger = fired.reaction().trigger();
            add(new Row(
                    time,
                    trigger.isTimer() ? Kind.TIMER : Kind.REACTION,
                    fired.module().name(),
                    trigger.describe() + " in " + fired.state().name(),
                    toReaction(fired)));
        } else if (event instanceof Event.Entered entered) {
            entry(time, entered.module().name(), entered.state().name());
        } else if (event instanceof Event.Assigned assigned) {
            Variable variable = assigned.variable();
            add(new Row(
                    time,
                    Kind.VARIABLE,
                    variable.name(),
                    "= " + variable.domain().describe(assigned.value()),
                    toVariable(variable.name())));
        } else if (event instanceof Event.Refused refused) {
            String name = refused.variable().name();
            add(new Row(
                    time,
                    Kind.PROBLEM,
                    name,
                    "cannot be " + refused.value() + ", so the reaction is not taken",
                    toVariable(name)));
        }
    }

    void button(Duration time, String module, boolean down) {
        add(new Row(
                time,
                Kind.BUTTON,
                module,
                down ? "pressed" : "released",
                behaviour -> behaviour.moduleNamed(module).map(PanelModule::place)));
    }

    void entry(Duration time, String module, String state) {
        add(new Row(
                time,
                Kind.STATE,
                module,
                "→ " + state,
                behaviour -> behaviour.stateNamed(state).map(State::place)));
    }

    private void add(Row row) {
        if (rows.size() == LIMIT) {
            rows.removeFirst();
        }
        rows.add(row);
        version++;
    }

    private static Link toVariable(String name) {
        return behaviour -> behaviour.variables().stream()
                .filter(variable -> variable.name().equals(name))
                .map(Variable::place)
                .findFirst();
    }

    private static Link toReaction(Event.Fired fired) {
        String name = fired.state().name();
        Trigger trigger = fired.reaction().trigger();
        int rank = rivals(fired.state(), trigger).indexOf(fired.reaction());
        return behaviour -> behaviour
                .stateNamed(name)
                .map(state -> rivals(state, trigger).stream()
                        .skip(Math.max(0, rank))
                        .findFirst()
                        .map(Reaction::place)
                        .orElse(state.place()));
    }

    private static List<Reaction> rivals(State state, Trigger trigger) {
        return state.reactions().stream()
                .filter(each -> each.trigger().competesWith(trigger))
                .toList();
    }
}
