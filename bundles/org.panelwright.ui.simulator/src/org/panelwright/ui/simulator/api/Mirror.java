package org.panelwright.ui.simulator.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Machine;
import org.panelwright.machine.State;
import org.panelwright.machine.Values;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.run.Shown;
import org.panelwright.pixels.Bitmap;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.simulator.run.Session;
import org.panelwright.ui.simulator.run.Showing;
import org.panelwright.ui.simulator.run.Simulation;
import org.panelwright.ui.simulator.widgets.Later;

/**
 * Makes the simulator show an outside panel, in one of two ways. Told only of presses and releases, it runs the design
 * alongside from power-up. Once it is told what a module shows, it stops running the design and shows just what it is
 * told. Modules go by name, since the text may be edited meanwhile. {@link #start} is for the UI thread; any thread may
 * call the rest, which does nothing once the mirror has ended.
 */
public final class Mirror implements AutoCloseable {
    /** Whoever feeds a mirror. It is called on the UI thread. */
    public interface Owner {
        /** The user has put a key of the simulator down, or let it up. The simulator itself does nothing about it. */
        default void touched(String module, boolean down) {}

        /** The mirror was closed, the user stopped it, another took its place, or the editor was closed. */
        default void ended() {}
    }

    private final Session session;
    private final Display display = Display.getCurrent();

    private Mirror(Session session) {
        this.session = session;
    }

    /** @param status a line above the panel, such as "Live on /dev/gpiochip0" */
    public static Mirror start(OpenDesign design, String status, Owner owner) {
        Mirror mirror = new Mirror(Session.of(design));
        mirror.session.startMirror(new Session.Outside(mirror, status, owner));
        return mirror;
    }

    public void press(String module) {
        change(simulation -> simulation.setDown(module, true));
    }

    public void release(String module) {
        change(simulation -> simulation.setDown(module, false));
    }

    /** Shows what another interpreter shows. */
    public void show(Shown shown) {
        change(simulation -> simulation.showOutside(shown.module().name(), Showing.of(shown)));
    }

    /** Shows a picture of the module's size, with its state if that is known. */
    public void show(String module, Bitmap face, Backlight backlight, Optional<State> state) {
        change(simulation -> simulation.showOutside(module, new Showing(face, backlight, state)));
    }

    /** Shows the values of {@code machine}'s variables, unless the design's variables have been edited since. */
    public void show(Machine machine, Values values) {
        change(simulation -> {
            if (signature(machine).equals(signature(simulation.machine()))) {
                simulation.showOutside(values);
            }
        });
    }

    public void status(String status) {
        whileOpen(() -> session.setMirrorStatus(status));
    }

    /** Gives the simulator back to the user, at power-up. */
    @Override
    public void close() {
        whileOpen(session::reset);
    }

    private static List<Map.Entry<String, Domain>> signature(Machine machine) {
        return machine.variables().stream()
                .map(variable -> Map.entry(variable.name(), variable.domain()))
                .toList();
    }

    private void change(Consumer<Simulation> action) {
        whileOpen(() -> session.change(action));
    }

    private void whileOpen(Runnable action) {
        Later.on(display, () -> {
            if (session.isMirroring(this)) {
                action.run();
            }
        });
    }
}
