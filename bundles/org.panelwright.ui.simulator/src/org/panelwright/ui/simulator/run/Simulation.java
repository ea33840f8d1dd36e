package org.panelwright.ui.simulator.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Behaviour;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.State;
import org.panelwright.machine.Values;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.run.Event;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.pixels.Rgb;

/** An interpreter on a clock that can be paused and hurried. It has no thread: its owner calls {@link #catchUp}. */
public final class Simulation {
    /** A design with very short timers runs slower than asked, and leaves the window responsive. */
    private static final long BUDGET_NANOS = Duration.ofMillis(10).toNanos();

    private final LongSupplier clock;
    private final Trace trace = new Trace();
    private final Set<String> down = new HashSet<>();
    private final Map<String, Showing> outside = new HashMap<>();
    private Optional<Values> outsideValues = Optional.empty();
    private Optional<Place> lastReaction = Optional.empty();
    private Optional<Recording> recording = Optional.empty();
    private Interpreter interpreter;
    private boolean reloading;
    private boolean running = true;
    private double speed = 1;
    private long caughtUpAt;
    /** The time while an outside panel says what is shown, when the interpreter stands still. */
    private Duration outsideTime = Duration.ZERO;

    /** @param clock real time in nanoseconds */
    public Simulation(Machine machine, LongSupplier clock) {
        this.clock = clock;
        powerUp(machine);
    }

    public Machine machine() {
        return interpreter.machine();
    }

    public Trace trace() {
        return trace;
    }

    public Duration now() {
        return outside.isEmpty() ? interpreter.now() : outsideTime;
    }

    public boolean isRunning() {
        return running;
    }

    public double speed() {
        return speed;
    }

    public Optional<Place> lastReaction() {
        return lastReaction;
    }

    /** Empty when an outside panel is shown and has not told its values. */
    public Optional<Values> values() {
        return outside.isEmpty() ? Optional.of(interpreter.situation().values()) : outsideValues;
    }

    public List<Key> keys() {
        return machine().modules().stream()
                .map(module -> {
                    Showing showing = showing(module);
                    Rgb light = module.part().lamp().light(showing.backlight().at(now()));
                    return new Key(module, showing.face(), light, down.contains(module.name()), showing.state());
                })
                .toList();
    }

    /** Simulated time until a frame, a state or a hold runs out. */
    public Optional<Duration> untilNextTimer() {
        return outside.isEmpty() ? interpreter.nextTimer().map(due -> due.minus(now())) : Optional.empty();
    }

    /** Real time until something changes by itself. Empty if nothing will, so that nobody needs to wake up. */
    public Optional<Duration> untilNextChange() {
        if (!running) {
            return Optional.empty();
        }
        boolean blinks = machine().modules().stream()
                .anyMatch(module -> showing(module).backlight().blinks());
        Stream<Duration> blink = blinks ? Stream.of(Backlight.PHASE.minusNanos(now().getNano())) : Stream.empty();
        return Stream.concat(untilNextTimer().stream(), blink)
                .min(Comparator.naturalOrder())
                .map(wait -> Duration.ofNanos((long) Math.ceil(wait.toNanos() / speed)));
    }

    /** Lets the real time since the last call pass. */
    public void catchUp() {
        long started = clock.getAsLong();
        Duration elapsed = Duration.ofNanos((long) ((started - caughtUpAt) * speed));
        caughtUpAt = started;
        if (!running) {
            return;
        }
        if (!outside.isEmpty()) {
            outsideTime = outsideTime.plus(elapsed);
            return;
        }
        Duration goal = now().plus(elapsed);
        do {
            interpreter.advanceTo(interpreter
                    .nextTimer()
                    .filter(due -> due.compareTo(goal) < 0)
                    .orElse(goal));
        } while (now().compareTo(goal) < 0 && clock.getAsLong() - started < BUDGET_NANOS);
    }

    /** Forgets the real time since the last call, during which nobody was looking. */
    public void skip() {
        caughtUpAt = clock.getAsLong();
    }

    public void setRunning(boolean value) {
        catchUp();
        running = value;
    }

    public void setSpeed(double value) {
        catchUp();
        speed = value;
    }

    /** Pauses, and goes on to the next timer. */
    public void step() {
        setRunning(false);
        untilNextTimer().ifPresent(interpreter::advance);
    }

    public void reset() {
        powerUp(machine());
    }

    /** As {@link #reload}, but from power-up if a module has been given another start, which would not show otherwise. */
    public void follow(Machine edited) {
        if (edited.modules().stream().anyMatch(module -> startsElsewhere(module, edited.behaviour()))) {
            powerUp(edited);
        } else {
            reload(edited);
        }
    }

    /** A start state that has been renamed is not another. */
    private boolean startsElsewhere(PanelModule module, Behaviour after) {
        Behaviour before = machine().behaviour();
        return before.moduleNamed(module.name())
                .flatMap(old -> after.stateNamed(before.state(old.start()).name()))
                .filter(former -> !former.id().equals(module.start()))
                .isPresent();
    }

    public void reload(Machine edited) {
        catchUp();
        lastReaction = Optional.empty();
        outsideValues = Optional.empty();
        down.clear();
        reloading = true;
        interpreter.reload(edited);
        reloading = false;
        trace.note(now(), "The design has changed");
    }

    /** Puts a button down or lets it up. A name that the design does not have is ignored. */
    public void setDown(String name, boolean isDown) {
        catchUp();
        Optional<PanelModule> module = machine().behaviour().moduleNamed(name).filter(PanelModule::hasButton);
        if (module.isEmpty() || down.contains(name) == isDown) {
            return;
        }
        if (isDown && recording.isPresent()) {
            // A scenario holds one button at a time.
            List.copyOf(down).forEach(other -> setDown(other, false));
        }
        if (isDown) {
            down.add(name);
        } else {
            down.remove(name);
        }
        ModuleId id = module.get().id();
        if (!outside.isEmpty()) {
            trace.button(now(), name, isDown);
        } else if (isDown) {
            recording.ifPresent(taken -> taken.press(id, interpreter));
            interpreter.press(id);
        } else {
            interpreter.release(id);
            recording.ifPresent(taken -> taken.release(interpreter));
        }
    }

    /** Stops the interpreter and shows what an outside panel does, until the next reset. */
    public void showOutside(String module, Showing showing) {
        catchUp();
        outsideTime = now();
        Optional<String> before = Optional.ofNullable(outside.put(module, showing))
                .flatMap(Showing::state)
                .map(State::name);
        lastReaction = Optional.empty();
        showing.state()
                .map(State::name)
                .filter(name -> !before.equals(Optional.of(name)))
                .ifPresent(name -> trace.entry(now(), module, name));
    }

    public void showOutside(Values values) {
        outsideValues = Optional.of(values);
    }

    public boolean isRecording() {
        return recording.isPresent();
    }

    /** Starts from power-up, as a scenario does. */
    public void startRecording() {
        reset();
        running = true;
        recording = Optional.of(new Recording(machine()));
    }

    /** The steps as the language writes them, one a line. */
    public List<String> finishRecording() {
        catchUp();
        List.copyOf(down).forEach(name -> setDown(name, false));
        List<String> lines = recording.orElseThrow().lines(interpreter);
        recording = Optional.empty();
        return lines;
    }

    /** Pauses at power-up, with the scenario in charge of the panel until the next reset. */
    public Walk walk(Scenario scenario, Optional<FlashImage> flash) {
        forget();
        running = false;
        Walk walk = new Walk(machine(), flash, scenario, this::hear);
        interpreter = walk.interpreter();
        return walk;
    }

    private Showing showing(PanelModule module) {
        Showing told = outside.get(module.name());
        return told != null ? told : Showing.of(interpreter.shown(module.id()));
    }

    private void powerUp(Machine machine) {
        forget();
        interpreter = new Interpreter(machine, this::hear);
    }

    private void forget() {
        trace.clear();
        down.clear();
        outside.clear();
        outsideValues = Optional.empty();
        lastReaction = Optional.empty();
        recording = Optional.empty();
        skip();
    }

    private void hear(Event event) {
        if (event instanceof Event.Fired fired) {
            lastReaction = Optional.of(fired.reaction().place());
        }
        if (!reloading) {
            trace.add(event);
        }
    }
}
