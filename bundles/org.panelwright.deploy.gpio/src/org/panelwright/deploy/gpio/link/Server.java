package org.panelwright.deploy.gpio.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.driver.Rig;
import org.panelwright.deploy.gpio.linux.LinuxRig;
import org.panelwright.deploy.gpio.run.Handover;
import org.panelwright.deploy.gpio.run.LivePanel;
import org.panelwright.deploy.gpio.run.WiredDesign;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.deploy.gpio.wiring.WiringSource;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;

/** The board's end of a link: runs the designs that come in on a stream, and tells what happens on another. */
public final class Server {
    private static final long POLL_NANOS = 10_000_000;

    private final Channel<Request, Reply> channel =
            new Channel<>(new Channel.Language<>(Request.class, Reply.class, new Reply.Alive()));
    private final Optional<WiringSource> pins;
    private final Handover handover;
    private final LivePanel panel;
    private final Duration silence;
    private final CompletableFuture<WiredDesign> first = new CompletableFuture<>();
    /** The simulator's keys that are down. */
    private final Set<String> touched = ConcurrentHashMap.newKeySet();

    private Wiring wiring;
    private volatile boolean keepRunning;
    private volatile boolean stopRequested;
    private boolean unattended;

    /** @param pins replaces the wiring of every design */
    public Server(Optional<WiringSource> pins) {
        this(pins, LinuxRig::new, new Handover(), Channel.SILENCE);
    }

    Server(Optional<WiringSource> pins, Rig.Opener opener, Handover handover, Duration silence) {
        this.pins = pins;
        this.handover = handover;
        this.silence = silence;
        panel = new LivePanel(opener, new Telling(channel::send));
    }

    /** Returns when it is told to stop, or when the link is lost and the panel is not to keep running. */
    public void serve(InputStream in, OutputStream out, BooleanSupplier cancelled) throws DeployException {
        channel.start(in, out, silence, this::receive);
        try (handover) {
            while (!first.isDone() && !stopRequested && !channel.lost().isDone() && !cancelled.getAsBoolean()) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            if (first.isDone()) {
                run(cancelled);
            }
            IOException loss = channel.lost().getNow(null);
            if (!unattended && (loss instanceof StreamCorruptedException || loss instanceof Frames.VersionException)) {
                throw new DeployException(
                        "the link cannot be understood: " + loss.getMessage(),
                        "'serve' is for the IDE's Go Live, of the same version; to run a file, use 'panelwright live'");
            }
            channel.send(new Reply.Stopped());
        } catch (DeployException e) {
            channel.send(new Reply.Failed(e.problem(), e.remedy()));
            throw e;
        } finally {
            channel.finish();
        }
    }

    private void run(BooleanSupplier cancelled) throws DeployException {
        if (handover.takeOver()) {
            channel.send(new Reply.Note("The panel that was left running has been replaced."));
        }
        try {
            panel.run(first.join(), () -> cancelled.getAsBoolean() || stopRequested || isAbandoned());
        } catch (RuntimeException e) {
            // The design came from outside, and may refer to states or pictures that it lacks.
            throw new DeployException("the design that was sent cannot run (" + e + ")", "go live again");
        }
    }

    private boolean isAbandoned() {
        if (!channel.lost().isDone()) {
            return false;
        }
        if (keepRunning && !unattended) {
            try {
                handover.offer();
            } catch (IOException e) {
                // Nobody could take the pins back from it.
                return true;
            }
            unattended = true;
            touched.forEach(module -> panel.button(module, false));
            channel.finish();
        }
        return !unattended || handover.isRequested();
    }

    private void receive(Request request) {
        if (request instanceof Request.Load load) {
            load(load);
        } else if (request instanceof Request.Touch touch && first.isDone()) {
            if (touch.down() ? touched.add(touch.module()) : touched.remove(touch.module())) {
                panel.button(touch.module(), touch.down());
            }
        } else if (request instanceof Request.Stop) {
            stopRequested = true;
        }
    }

    private void load(Request.Load load) {
        if (!Soundness.holds(load.machine())) {
            channel.send(new Reply.Refused("the design that was sent is not whole", "go live again"));
            return;
        }
        try {
            WiredDesign design = WiredDesign.of(load.machine(), pins);
            if (first.isDone() && !load.mayRewire() && !design.wiring().equals(wiring)) {
                channel.send(new Reply.Rewiring());
                return;
            }
            wiring = design.wiring();
            keepRunning = load.keepRunning();
            if (!first.complete(design)) {
                panel.reload(design);
            }
        } catch (InputException e) {
            Diagnostic wrong = e.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElseThrow();
            channel.send(new Reply.Refused(wrong.problem(), wrong.remedy()));
        }
    }
}
