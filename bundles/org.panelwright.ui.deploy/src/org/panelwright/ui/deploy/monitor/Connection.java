package org.panelwright.ui.deploy.monitor;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.KitMonitor;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.ui.simulator.widgets.Later;

/** A kit monitor on a job of its own. Its listener is called on the UI thread, and no more once it is closed. */
final class Connection {
    /** What a connection has to tell. */
    interface Listener {
        void heard(Duration time, KitEvent event);

        /** A command that was sent has failed. */
        void noted(String message);

        /** No kit answered, and the connection has ended. */
        void failed(DeployException failure);
    }

    private final String port;
    private final Display display = Display.getCurrent();
    private final KitMonitor monitor;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean closed;

    /** @param portFree ends when the connection before this one has let go of its port */
    Connection(String port, CompletableFuture<Void> portFree, Listener listener) {
        this.port = port;
        monitor = KitMonitor.of(Optional.of(port), (time, event) -> tell(() -> listener.heard(time, event)));
        Progress progress = new Progress() {
            @Override
            public void note(String message) {
                tell(() -> listener.noted(message));
            }

            @Override
            public boolean cancelled() {
                return closed;
            }
        };
        Job.createSystem("Monitoring " + port, (ICoreRunnable) unused -> {
                    try {
                        portFree.join();
                        monitor.run(progress);
                    } catch (DeployException failure) {
                        tell(() -> listener.failed(failure));
                    } finally {
                        ended.complete(null);
                    }
                })
                .schedule();
    }

    String port() {
        return port;
    }

    KitMonitor monitor() {
        return monitor;
    }

    /** Returns at once. The future ends when the port is free. */
    CompletableFuture<Void> close() {
        closed = true;
        return ended;
    }

    private void tell(Runnable news) {
        Later.on(display, () -> {
            if (!closed) {
                news.run();
            }
        });
    }
}
