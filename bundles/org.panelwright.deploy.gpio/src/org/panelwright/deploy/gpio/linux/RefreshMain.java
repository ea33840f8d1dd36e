package org.panelwright.deploy.gpio.linux;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.codec.RecordReader;
import org.panelwright.deploy.gpio.driver.ChainPicture;
import org.panelwright.deploy.gpio.driver.Refresh;
import org.panelwright.deploy.gpio.driver.VlcSwitch;
import org.panelwright.deploy.gpio.wiring.Wiring;

/**
 * The process that refreshes a 36x24 chain. It is apart from the one that compiles and runs the design because a
 * collector pause there would stop the rows for many frames; once started, this one makes no garbage.
 *
 * <p>Its input is the chain's wiring and then pictures; the end of the input stops it. Its output is lines: a
 * {@link Report} with its details, or an empty one as a sign of life.
 */
public final class RefreshMain {
    /** What this process has to say. */
    enum Report {
        REAL_TIME,
        ORDINARY_PRIORITY,
        STALLED,
        FAILED
    }

    static final Duration HEARTBEAT = Duration.ofMillis(20);

    private static final long WATCH_NANOS = 5_000_000;
    private static final int FIFO = 1;
    private static final int ROW_PRIORITY = 49;
    private static final int SET_TIMER_SLACK = 29;
    /** Hang-up, Ctrl-C, Ctrl-\ and Ctrl-Z reach all of a terminal's processes. The parent answers for both, and Ctrl-Z must not stop the rows. */
    private static final List<Integer> TERMINAL_SIGNALS = List.of(1, 2, 3, 20, 21, 22);

    private static final Pointer IGNORE = Pointer.createConstant(1);

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean stopping;

    private RefreshMain() {}

    public static void main(String[] args) throws IOException {
        new RefreshMain().run(new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in))));
    }

    private void run(DataInputStream in) throws IOException {
        Wiring.Chain chain = RecordReader.read(Wiring.Chain.class, in.readNBytes(in.readInt()));
        try (LinuxHardware hardware = LinuxHardware.open()) {
            TERMINAL_SIGNALS.forEach(signal -> Libc.signal(signal, IGNORE));
            Refresh refresh = new Refresh(hardware, chain);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> shutDown(refresh.vlc())));
            byte[] picture = new ChainPicture(chain.links().size()).bytes();
            start("pictures", () -> receive(in, picture, refresh));
            start("watchdog", () -> watch(refresh.vlc()));
            start("reports", () -> keepReporting(refresh.vlc()));
            // Empties the young generation, so that what little the other threads allocate never fills it.
            System.gc();
            tell(askForRealTime(ROW_PRIORITY) ? Report.REAL_TIME : Report.ORDINARY_PRIORITY, "");
            try {
                while (!stopping) {
                    refresh.step();
                }
            } finally {
                refresh.stop();
            }
        } catch (DeployException e) {
            tell(Report.FAILED, e.problem() + "\t" + e.remedy());
        } finally {
            stopped.countDown();
        }
    }

    private static void start(String name, Runnable job) {
        Thread thread = new Thread(job, name);
        thread.setDaemon(true);
        thread.start();
    }

    private static boolean askForRealTime(int priority) {
        Libc.prctl(SET_TIMER_SLACK, new NativeLong(1));
        try (Memory parameter = Libc.zeroed(Long.SIZE)) {
            parameter.setInt(0, priority);
            return Libc.schedSetscheduler(0, FIFO, parameter) == 0;
        }
    }

    private void receive(DataInputStream in, byte[] picture, Refresh refresh) {
        try {
            while (true) {
                in.readFully(picture);
                refresh.offer(picture);
            }
        } catch (IOException parentHasGone) {
            shutDown(refresh.vlc());
        }
    }

    private void watch(VlcSwitch vlc) {
        askForRealTime(ROW_PRIORITY + 1);
        try {
            while (!stopping) {
                LockSupport.parkNanos(WATCH_NANOS);
                vlc.cutIfStalled(System.nanoTime());
            }
        } catch (DeployException e) {
            stopping = true;
        }
    }

    private void keepReporting(VlcSwitch vlc) {
        try {
            for (int told = 0; true; LockSupport.parkNanos(HEARTBEAT.toNanos())) {
                if (vlc.stalls() != told) {
                    told = vlc.stalls();
                    tell(Report.STALLED, "");
                }
                out.write('\n');
            }
        } catch (IOException parentHasGone) {
            shutDown(vlc);
        }
    }

    /** Cuts VLC from this thread, in case the one that refreshes is stuck in the kernel. */
    private void shutDown(VlcSwitch vlc) {
        try {
            vlc.shut();
            stopping = true;
            if (!stopped.await(1, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(1);
            }
        } catch (DeployException | InterruptedException e) {
            Runtime.getRuntime().halt(1);
        }
    }

    private void tell(Report report, String details) throws IOException {
        out.write((report + "\t" + details + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
