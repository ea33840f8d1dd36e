package org.panelwright.machine.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.panelwright.machine.Assignment;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Effect;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Look;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.Situation;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.Variable;

/**
 * Gives a machine its meaning. It has no thread and reads no clock: its owner says what time it is through
 * {@link #advanceTo}, from a real clock or a virtual one, and calls it from one thread at a time.
 */
public final class Interpreter {
    private final Consumer<Event> listener;
    private final List<Stay> stays = new ArrayList<>();

    /** For each button that is down, since when. */
    private final Map<ModuleId, Duration> downSince = new HashMap<>();

    /** For each button that is down, the time of the last hold that fired. */
    private final Map<ModuleId, Duration> heldAt = new HashMap<>();

    private Machine machine;
    private Situation situation;
    private Duration now = Duration.ZERO;

    /** Powers the panel up at time zero. The listener hears of the start states at once. */
    public Interpreter(Machine machine, Consumer<Event> listener) {
        this.machine = machine;
        this.listener = listener;
        enterAll(machine.behaviour().start());
    }

    public Machine machine() {
        return machine;
    }

    public Duration now() {
        return now;
    }

    public Situation situation() {
        return situation;
    }

    public Shown shown(ModuleId module) {
        Stay stay = stays.get(module.index());
        Frame frame = stay.shown();
        return new Shown(
                machine.behaviour().module(module), stay.state(), stay.frame(), frame.face(), frame.backlight());
    }

    /** When a frame, a state or a hold next runs out. Blinking is no timer: see {@link Backlight#at}. */
    public Optional<Duration> nextTimer() {
        Optional<Duration> next = Optional.empty();
        for (Stay stay : stays) {
            next = earlier(next, stay.nextTimer());
        }
        for (ModuleId held : downSince.keySet()) {
            next = earlier(next, nextHold(held));
        }
        return next;
    }

    public void advance(Duration elapsed) {
        advanceTo(now.plus(elapsed));
    }

    /** Runs every timer that is due up to and including {@code time}. Of two that are due together, the first module's goes first. */
    public void advanceTo(Duration time) {
        for (Optional<Duration> due = nextTimer();
                due.isPresent() && due.get().compareTo(time) <= 0;
                due = nextTimer()) {
            now = due.get();
            machine.modules().forEach(this::runTimers);
        }
        if (time.compareTo(now) > 0) {
            now = time;
        }
    }

    /** A press and its release, with no time between them. */
    public void click(ModuleId module) {
        press(module);
        release(module);
    }

    public void press(ModuleId id) {
        PanelModule module = machine.behaviour().module(id);
        if (module.hasButton() && downSince.putIfAbsent(id, now) == null) {
            listener.accept(new Event.Button(now, module, true));
            react(module, Trigger.Plain.PRESS);
        }
    }

    /** A release after a hold has fired is not reacted to, so that a tap and a hold can do different things. */
    public void release(ModuleId id) {
        PanelModule module = machine.behaviour().module(id);
        if (downSince.remove(id) != null) {
            listener.accept(new Event.Button(now, module, false));
            if (heldAt.remove(id) == null) {
                react(module, Trigger.Plain.RELEASE);
            }
        }
    }

    /** Carries on with an edited design, keeping the states and values that it still has. Frames and timers start afresh. */
    public void reload(Machine edited) {
        Situation carried = Carryover.of(machine.behaviour(), situation, edited);
        machine = edited;
        downSince.clear();
        heldAt.clear();
        enterAll(carried);
    }

    private static Optional<Duration> earlier(Optional<Duration> one, Optional<Duration> other) {
        return one.isEmpty() || other.isPresent() && other.get().compareTo(one.get()) < 0 ? other : one;
    }

    private void runTimers(PanelModule module) {
        Stay stay = stays.get(module.id().index());
        if (stay.nextTimer().filter(now::equals).isPresent()) {
            Optional<Reaction> ending = stay.endingAt(now);
            if (ending.isEmpty()) {
                stay.nextFrame(now);
                listener.accept(new Event.FrameShown(now, module, stay.state(), stay.frame()));
            } else {
                fire(module, ending.get());
                if (stays.get(module.id().index()) == stay) {
                    enter(module);
                }
            }
        }
        if (nextHold(module.id()).filter(now::equals).isPresent()) {
            heldAt.put(module.id(), now);
            react(module, new Trigger.Hold(now.minus(downSince.get(module.id()))));
        }
    }

    private Optional<Duration> nextHold(ModuleId module) {
        Duration since = downSince.get(module);
        if (since == null) {
            return Optional.empty();
        }
        return stays.get(module.index()).state().enabled(situation.values(), true).stream()
                .flatMap(reaction ->
                        reaction.trigger() instanceof Trigger.Hold hold ? Stream.of(hold.delay()) : Stream.empty())
                .map(since::plus)
                .filter(due -> due.compareTo(now) >= 0 && !due.equals(heldAt.get(module)))
                .min(Comparator.naturalOrder());
    }

    private void react(PanelModule module, Trigger trigger) {
        stays.get(module.id().index())
                .state()
                .reaction(trigger, situation.values())
                .ifPresent(reaction -> fire(module, reaction));
    }

    private void fire(PanelModule module, Reaction reaction) {
        Behaviour behaviour = machine.behaviour();
        Effect effect = behaviour.effect(reaction, module.id(), situation.values());
        if (effect instanceof Effect.OutOfRange refused) {
            Assignment assignment = refused.assignment();
            listener.accept(new Event.Refused(
                    now, behaviour.variable(assignment.variable()), refused.value(), assignment.place()));
        } else if (effect instanceof Effect.Change change) {
            listener.accept(
                    new Event.Fired(now, module, stays.get(module.id().index()).state(), reaction));
            Situation before = situation;
            situation = behaviour.apply(change, before);
            for (Variable variable : machine.variables()) {
                int value = change.values().get(variable.id());
                if (value != before.values().get(variable.id())) {
                    listener.accept(new Event.Assigned(now, variable, value));
                }
            }
            if (Carryover.isRendered(machine, situation)) {
                machine.modules().stream()
                        .filter(each -> change.enters(each.id()))
                        .forEach(this::enter);
            } else {
                // Only a reload can lead where the edited design never goes by itself, and has no picture for.
                enterAll(behaviour.start());
            }
        }
    }

    private void enterAll(Situation next) {
        situation = next;
        stays.clear();
        machine.modules().forEach(module -> stays.add(stay(module)));
        machine.modules().forEach(this::announce);
    }

    private void enter(PanelModule module) {
        stays.set(module.id().index(), stay(module));
        announce(module);
    }

    private void announce(PanelModule module) {
        listener.accept(
                new Event.Entered(now, module, stays.get(module.id().index()).state()));
    }

    private Stay stay(PanelModule module) {
        StateId state = situation.state(module.id());
        Look look =
                machine.looks().find(state, module.part(), situation.values()).orElseThrow();
        return new Stay(machine.behaviour().state(state), look, situation.values(), now);
    }
}
