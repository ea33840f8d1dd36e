package org.panelwright.deploy.kit;

import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.virtual.VirtualLink;

/** Follows a running kit: its reports, and commands sent to it meanwhile. After unplugging it waits for the kit's return. */
public final class KitMonitor {
    private static final Duration SLICE = Duration.ofMillis(20);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(100);

    /** Opens the port, once at first and again after each unplugging. */
    @FunctionalInterface
    public interface Opener {
        Link open() throws DeployException;
    }

    private final Opener opener;
    private final KitEvent.Listener listener;
    private final Queue<DirectCommand> commands = new ConcurrentLinkedQueue<>();
    private volatile Optional<VirtualLink> virtual = Optional.empty();
    private boolean everConnected;

    public KitMonitor(Opener opener, KitEvent.Listener listener) {
        this.opener = opener;
        this.listener = listener;
    }

    /** Monitors the named port, or the one with the kit's USB id. The built-in kit runs in real time. */
    public static KitMonitor of(Optional<String> port, KitEvent.Listener listener) {
        return new KitMonitor(
                () -> {
                    Link link = KitPorts.open(port, Optional.empty());
                    if (link instanceof VirtualLink builtIn) {
                        builtIn.followWallClock();
                    }
                    return link;
                },
                listener);
    }

    /** Queues a command for the kit. Any thread may call this. If it fails, {@link Progress#note} hears why. */
    public void send(DirectCommand command) {
        commands.add(command);
    }

    /** Presses switch 1 or 2 if the kit is the built-in one, and says whether it is. Any thread may call this. */
    public boolean press(int switchNumber) {
        Optional<VirtualLink> link = virtual;
        link.ifPresent(builtIn -> builtIn.press(switchNumber));
        return link.isPresent();
    }

    /**
     * Runs on the caller's thread until the progress is cancelled, and then returns.
     *
     * @throws DeployException only if no kit answers at first
     */
    public void run(Progress progress) throws DeployException {
        long origin = System.nanoTime();
        while (!progress.cancelled()) {
            try (Link link = opener.open()) {
                follow(link, origin, progress);
            } catch (DeployException.Cancelled stop) {
                return;
            } catch (DeployException failure) {
                if (!everConnected) {
                    throw failure;
                }
                LockSupport.parkNanos(RETRY_PAUSE.toNanos());
            }
        }
    }

    private void follow(Link link, long origin, Progress progress) throws DeployException {
        Duration start = Duration.ofNanos(System.nanoTime() - origin);
        Duration linkStart = link.now();
        virtual = link instanceof VirtualLink builtIn ? Optional.of(builtIn) : Optional.empty();
        try (Session session = new Session(link, (time, event) -> listener.hear(start.plus(time), event), progress)) {
            everConnected = true;
            try {
                while (true) {
                    sendQueued(session, progress);
                    session.listen(SLICE);
                }
            } catch (KitException lost) {
                listener.hear(start.plus(link.now().minus(linkStart)), new KitEvent.Disconnected(link.name()));
                throw lost;
            }
        }
    }

    private void sendQueued(Session session, Progress progress) throws DeployException {
        while (!commands.isEmpty()) {
            try {
                session.execute(commands.remove());
            } catch (KitException failure) {
                progress.note(failure.getMessage());
                if (failure.reason() == Reason.UNPLUGGED) {
                    throw failure;
                }
            }
        }
    }
}
