package org.panelwright.deploy.kit.virtual;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.flash.FlashImage;

/** Serves a {@link VirtualKit} on a pseudo-terminal in real time, on a thread of its own, until it is closed. */
public final class KitServer implements AutoCloseable {
    /** How long a pulled cable stays out. */
    public static final Duration UNPLUGGED_TIME = Duration.ofSeconds(2);

    private static final Duration ACTION_LATENCY = Duration.ofMillis(20);
    private static final Duration SETTLED = Duration.ofMillis(200);
    private static final int CHUNK = 4096;

    /** Hears what becomes of the kit, on the server's thread. */
    public interface Listener {
        Listener NONE = new Listener() {};

        /** The kit is on this terminal, which is a new one after each unplugging. */
        default void pluggedIn(Path terminal) {}

        /** The terminal is about to close. */
        default void unplugging() {}

        /** The flash was changed, and the host has paused or restarted the kit. */
        default void contentChanged(FlashImage content) {}

        /** The server has had to stop. */
        default void failed(KitException failure) {}
    }

    private final VirtualKit kit;
    private final Listener listener;
    private final Queue<Consumer<VirtualKit>> actions = new ConcurrentLinkedQueue<>();
    private final Thread thread = new Thread(this::run, "virtual kit");
    private final long origin;
    private volatile PseudoTerminal terminal;
    private volatile boolean closing;
    private Duration lastInput = Duration.ZERO;
    private int announcedChanges;

    private KitServer(VirtualKit kit, Listener listener) throws KitException {
        this.kit = kit;
        this.listener = listener;
        terminal = openTerminal();
        origin = System.nanoTime() - kit.now().toNanos();
    }

    /** The kit belongs to the server's thread from now until {@link #close} has returned. */
    public static KitServer start(VirtualKit kit, Listener listener) throws KitException {
        KitServer server = new KitServer(kit, listener);
        listener.pluggedIn(server.path());
        server.thread.setDaemon(true);
        server.thread.start();
        return server;
    }

    public Path path() {
        return terminal.path();
    }

    public void press(int switchNumber) {
        actions.add(served -> served.press(switchNumber));
    }

    /** Pulls the cable for {@link #UNPLUGGED_TIME}. */
    public void unplug() {
        actions.add(VirtualKit::unplug);
    }

    @Override
    public void close() {
        closing = true;
        LockSupport.unpark(thread);
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            while (true) {
                serve();
                if (closing || !replug()) {
                    return;
                }
            }
        } catch (KitException failure) {
            listener.failed(failure);
        }
    }

    private void serve() {
        try (PseudoTerminal open = terminal) {
            while (!closing && kit.isPluggedIn()) {
                byte[] input = open.read(kit.idleFor(ACTION_LATENCY));
                kit.advance(Duration.ofNanos(System.nanoTime() - origin).minus(kit.now()));
                if (input.length > 0) {
                    lastInput = kit.now();
                    kit.send(input);
                    kit.advance(Duration.ZERO);
                }
                while (!actions.isEmpty()) {
                    actions.remove().accept(kit);
                }
                if (kit.isExecuting() || kit.now().minus(lastInput).compareTo(SETTLED) > 0) {
                    announceChanges();
                }
                open.write(kit.collect(CHUNK));
            }
            announceChanges();
            if (!closing) {
                listener.unplugging();
            }
        }
    }

    private boolean replug() throws KitException {
        long end = System.nanoTime() + UNPLUGGED_TIME.toNanos();
        while (!closing && System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        if (closing) {
            return false;
        }
        terminal = openTerminal();
        kit.advance(Duration.ofNanos(System.nanoTime() - origin).minus(kit.now()));
        kit.plugIn();
        listener.pluggedIn(path());
        return true;
    }

    private void announceChanges() {
        int changes = kit.eraseCount() + kit.writeCount();
        if (changes != announcedChanges) {
            announcedChanges = changes;
            listener.contentChanged(kit.content());
        }
    }

    private static PseudoTerminal openTerminal() throws KitException {
        try {
            return new PseudoTerminal();
        } catch (IOException | LinkageError e) {
            throw new KitException(
                    KitException.Reason.PORT_FAILED,
                    "no pseudo-terminal can be made (" + e.getMessage() + ")",
                    "use --port virtual, which needs none");
        }
    }
}
