package org.panelwright.deploy.gpio.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.driver.Rig;
import org.panelwright.deploy.gpio.driver.WiredPanel;
import org.panelwright.deploy.gpio.linux.LinuxRig;
import org.panelwright.machine.Situation;
import org.panelwright.machine.run.Event;

/** Runs a design on the modules wired to this machine, on the thread that calls {@link #run}. Other threads may reload it and press its buttons. */
public final class LivePanel {
    /** Hears a running panel. What it is told has already been sent to the modules. */
    public interface Listener {
        /** The first design, or a reloaded one, now runs. */
        void running(WiredDesign design);

        void happened(List<Event> events, Situation situation);

        /** A sentence for the user. It may come on another thread. */
        void note(String message);
    }

    private interface Request {
        void carryOut() throws DeployException;
    }

    private static final long LONGEST_SLEEP_NANOS = 20_000_000;

    private final Rig.Opener opener;
    private final Listener listener;
    private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    private final List<Event> events = new ArrayList<>();
    private WiredDesign design;
    private boolean announced;
    private Rig rig;
    private WiredPanel panel;

    public LivePanel(Listener listener) {
        this(LinuxRig::new, listener);
    }

    /** For hardware other than this machine's. */
    public LivePanel(Rig.Opener opener, Listener listener) {
        this.opener = opener;
        this.listener = listener;
    }

    /** Carries on with an edited design, keeping states and values. With another wiring, the panel starts afresh. */
    public void reload(WiredDesign edited) {
        requests.add(() -> {
            if (edited.wiring().equals(design.wiring())) {
                panel.catchUp();
                // What has happened so far belongs to the old design.
                tell();
                panel.reload(edited.machine());
                design = edited;
                announced = false;
            } else {
                close();
                listener.note("The wiring has changed, so the panel starts afresh.");
                open(edited);
            }
        });
    }

    /** Works a button as a finger would. A name that the design lacks is ignored. */
    public void button(String module, boolean down) {
        requests.add(() ->
                design.machine().behaviour().moduleNamed(module).ifPresent(found -> panel.button(found.id(), down)));
    }

    /** Runs until told to stop. However it ends, VLC is cut, the modules are blanked and the pins are freed. */
    public void run(WiredDesign first, BooleanSupplier stop) throws DeployException {
        try {
            open(first);
            while (!stop.getAsBoolean()) {
                long next = panel.step();
                tell();
                rig.check();
                Request request =
                        requests.poll(Math.min(next - rig.hardware().now(), LONGEST_SLEEP_NANOS), TimeUnit.NANOSECONDS);
                if (request != null) {
                    request.carryOut();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (DeployException e) {
            // A signal to the whole process group can end the refresh a moment before it is noticed here.
            close();
            LockSupport.parkNanos(LONGEST_SLEEP_NANOS);
            if (!stop.getAsBoolean()) {
                throw e;
            }
        } finally {
            close();
        }
    }

    private void open(WiredDesign opened) throws DeployException {
        events.clear();
        design = opened;
        announced = false;
        rig = opener.open(opened.wiring(), listener::note);
        panel = new WiredPanel(rig.hardware(), opened.wiring(), rig, opened.machine(), events::add);
    }

    private void tell() {
        if (!announced) {
            announced = true;
            listener.running(design);
        }
        if (!events.isEmpty()) {
            List<Event> told = List.copyOf(events);
            events.clear();
            listener.happened(told, panel.situation());
        }
    }

    private void close() {
        try {
            if (panel != null) {
                panel.clear();
            }
        } catch (DeployException e) {
            listener.note("The modules could not be blanked: " + e.problem() + ".");
        } finally {
            if (rig != null) {
                rig.close();
            }
            panel = null;
            rig = null;
        }
    }
}
