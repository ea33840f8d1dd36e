package org.panelwright.ui.simulator.run;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.panelwright.compiler.KitProgram;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Machine;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.machine.scenario.Step;
import org.panelwright.scenario.Failure;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.Activity;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.simulator.api.Mirror;

/**
 * The simulation of one open design, shared by the views. It follows the editor, tells it what is active, and wakes only
 * when something is due. Its time stands still while no view shows it. All of it is used on the UI thread.
 */
public final class Session implements OpenDesign.Listener {
    private static final Map<OpenDesign, Session> OPEN = new HashMap<>();
    private static final long SHORTEST_SLEEP_MILLIS = 16;
    private static final long LONGEST_SLEEP_MILLIS = Duration.ofHours(1).toMillis();

    /** An outside panel that the simulator is showing. */
    public record Outside(Mirror mirror, String status, Mirror.Owner owner) {}

    private final OpenDesign design;
    private final Display display = Display.getCurrent();
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private final Runnable alarm = () -> change(Simulation::catchUp);
    private Optional<Simulation> simulation = Optional.empty();
    private Optional<Snapshot> loaded = Optional.empty();
    private Optional<Walk> walk = Optional.empty();
    private Optional<Outside> outside = Optional.empty();
    private boolean closed;

    private Session(OpenDesign design) {
        this.design = design;
        design.addListener(this);
        load();
    }

    public static Session of(OpenDesign design) {
        return OPEN.computeIfAbsent(design, Session::new);
    }

    /** Tells {@code follower} of the active editor's session now and at every change, until {@code owner} is disposed. */
    public static void follow(IWorkbenchPage page, Widget owner, Consumer<Optional<Session>> follower) {
        AtomicReference<Optional<Session>> followed = new AtomicReference<>(Optional.empty());
        Runnable watcher = () -> follower.accept(followed.get());
        Runnable leave = () -> followed.getAndSet(Optional.empty()).ifPresent(session -> session.unwatch(watcher));
        owner.addListener(SWT.Dispose, event -> leave.run());
        ActiveDesign.follow(page, owner, design -> {
            leave.run();
            followed.set(design.map(Session::of));
            followed.get().ifPresentOrElse(session -> session.watch(watcher), watcher);
        });
    }

    public OpenDesign design() {
        return design;
    }

    /** Empty until the design has compiled once. */
    public Optional<Simulation> simulation() {
        return simulation;
    }

    /** The compile that is being simulated. */
    public Optional<Snapshot> loaded() {
        return loaded;
    }

    public Optional<Walk> walk() {
        return walk;
    }

    public Optional<Outside> outside() {
        return outside;
    }

    public boolean isRecording() {
        return simulation.filter(Simulation::isRecording).isPresent();
    }

    /** Does something to the simulation, if there is one, and has the views show the outcome. */
    public void change(Consumer<Simulation> action) {
        simulation.ifPresent(action);
        publish();
    }

    /** The user has put a key down or let it up. During a walk the scenario has the keys. */
    public void touch(String module, boolean down) {
        if (outside.isPresent()) {
            outside.get().owner.touched(module, down);
        } else if (walk.isEmpty()) {
            change(running -> running.setDown(module, down));
        }
    }

    /** Back to power-up, ending any walk, recording or mirror. */
    public void reset() {
        restart();
        publish();
    }

    public void startWalk(Scenario scenario) {
        restart();
        Optional<FlashImage> flash =
                loaded.flatMap(snapshot -> snapshot.compilation().program()).map(KitProgram::image);
        walk = simulation.map(running -> running.walk(scenario, flash));
        pointAtWalk();
        publish();
    }

    /** To the scenario's next step during a walk, and otherwise to the next timer. */
    public void step() {
        if (walk.isEmpty()) {
            change(Simulation::step);
        } else if (walk.get().next().isPresent()) {
            walk.get().step();
            pointAtWalk();
            publish();
        }
    }

    /** Hands the panel back to the user where the scenario has left it. */
    public void endWalk() {
        walk = Optional.empty();
        change(running -> running.setRunning(true));
    }

    public void startRecording() {
        restart();
        change(Simulation::startRecording);
    }

    /** Adds the recording to the end of the text as one edit, and selects its title for the user to type over. */
    public void finishRecording() {
        List<String> steps = simulation.orElseThrow().finishRecording();
        String text = design.document().get();
        NewScenario added = NewScenario.after(text, steps);
        load();
        design.apply(List.of(added.edit()));
        design.select(added.titleOffset(), added.title().length(), this);
        publish();
    }

    /** Shows an outside panel from power-up, at the speed of real time. */
    public void startMirror(Outside shown) {
        restart();
        outside = Optional.of(shown);
        change(running -> {
            running.setSpeed(1);
            running.setRunning(true);
        });
    }

    public boolean isMirroring(Mirror mirror) {
        return outside.filter(shown -> shown.mirror == mirror).isPresent();
    }

    public void setMirrorStatus(String status) {
        outside = outside.map(shown -> new Outside(shown.mirror, status, shown.owner));
        publish();
    }

    @Override
    public boolean isPreview() {
        return true;
    }

    @Override
    public void compiled(Snapshot snapshot) {
        if (walk.isPresent()) {
            walk = Optional.empty();
            simulation.ifPresent(running -> running.setRunning(true));
        }
        // A recording goes on with the design that it began with.
        if (!isRecording()) {
            load();
        }
        publish();
    }

    @Override
    public void closed() {
        closed = true;
        OPEN.remove(design);
        display.timerExec(-1, alarm);
        endMirror();
    }

    private void restart() {
        endMirror();
        boolean wasWalking = walk.isPresent();
        walk = Optional.empty();
        load();
        simulation.ifPresent(running -> {
            running.setRunning(wasWalking || running.isRunning());
            running.reset();
        });
    }

    private void endMirror() {
        Optional<Outside> ended = outside;
        outside = Optional.empty();
        ended.ifPresent(shown -> shown.owner.ended());
    }

    private void load() {
        Optional<Snapshot> good = design.lastGood();
        if (good.isEmpty() || good.get() == loaded.orElse(null)) {
            return;
        }
        loaded = good;
        Machine machine = good.get().compilation().machine().orElseThrow();
        if (simulation.isEmpty()) {
            simulation = Optional.of(new Simulation(machine, System::nanoTime));
            return;
        }
        Simulation running = simulation.get();
        if (watchers.isEmpty()) {
            running.skip();
        }
        if (outside.isPresent()) {
            running.reload(machine);
        } else {
            running.follow(machine);
        }
    }

    private void pointAtWalk() {
        walk.flatMap(taken -> taken.failure()
                        .map(Failure::place)
                        .or(() -> taken.next().map(Step::place)))
                .filter(place -> place.file().equals(design.file()) && design.isCurrent(loaded.orElseThrow()))
                .ifPresent(place -> design.select(place.offset(), place.length(), this));
    }

    private void watch(Runnable watcher) {
        if (watchers.isEmpty()) {
            simulation.ifPresent(Simulation::skip);
        }
        watchers.add(watcher);
        publish();
    }

    private void unwatch(Runnable watcher) {
        watchers.remove(watcher);
        if (watchers.isEmpty()) {
            change(Simulation::catchUp);
        }
    }

    private void publish() {
        if (closed) {
            return;
        }
        Optional<Simulation> watched = simulation.filter(running -> !watchers.isEmpty());
        long sleep = watched.flatMap(Simulation::untilNextChange)
                .map(wait -> Math.max(SHORTEST_SLEEP_MILLIS, Math.min(LONGEST_SLEEP_MILLIS, wait.toMillis() + 1)))
                .orElse(-1L);
        display.timerExec((int) sleep, alarm);
        Optional<Activity> activity = watched.map(running -> new Activity(
                running.keys().stream()
                        .flatMap(key -> key.state().stream())
                        .distinct()
                        .toList(),
                running.lastReaction()));
        if (!activity.equals(design.activity())) {
            design.setActivity(activity);
        }
        watchers.forEach(Runnable::run);
    }
}
