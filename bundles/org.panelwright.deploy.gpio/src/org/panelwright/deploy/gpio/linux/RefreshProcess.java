package org.panelwright.deploy.gpio.linux;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.codec.RecordWriter;
import org.panelwright.deploy.gpio.wiring.Wiring;

/** Starts {@link RefreshMain} and watches over it. If it dies or freezes, VLC is cut from here. */
final class RefreshProcess implements AutoCloseable {
    private static final List<String> JVM_OPTIONS = List.of(
            "-Xms24m",
            "-Xmx24m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:GuaranteedSafepointInterval=0");
    /** Counted in this process's own waits and not by the clock, so that a pause here is not blamed on the other. */
    private static final int MISSED_WHILE_STARTING = 1500;

    private static final int MISSED_WHILE_RUNNING = 25;

    private final Wiring.Chain chain;
    private final Consumer<String> notes;
    private final Process process;
    private final Thread guard = new Thread(this::guard, "refresh guard");
    private final CountDownLatch settled = new CountDownLatch(1);
    private volatile Optional<DeployException> failure = Optional.empty();
    private volatile boolean started;

    RefreshProcess(Wiring.Chain chain, Consumer<String> notes) throws DeployException {
        this.chain = chain;
        this.notes = notes;
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(JVM_OPTIONS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), RefreshMain.class.getName()));
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            guard.setDaemon(true);
            guard.start();
            byte[] wiring = RecordWriter.write(Wiring.Chain.class, chain);
            offer(ByteBuffer.allocate(Integer.BYTES + wiring.length)
                    .putInt(wiring.length)
                    .put(wiring)
                    .array());
            settled.await();
        } catch (IOException | InterruptedException e) {
            throw new DeployException(
                    "the refresh process cannot be started: " + e.getMessage(),
                    "check that " + command.get(0) + " runs");
        }
        check();
    }

    void offer(byte[] bytes) throws DeployException {
        try {
            process.getOutputStream().write(bytes);
            process.getOutputStream().flush();
        } catch (IOException e) {
            close();
            check();
        }
    }

    void check() throws DeployException {
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    private void guard() {
        String ending = "ended";
        Optional<DeployException> reported = Optional.empty();
        try (BufferedReader reports = process.inputReader(StandardCharsets.UTF_8)) {
            boolean alive = true;
            for (int missed = 0; alive; missed++) {
                alive = !process.waitFor(RefreshMain.HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
                for (; reports.ready(); missed = 0) {
                    Optional<DeployException> earlier = reported;
                    reported = hear(reports.readLine().split("\t", -1)).or(() -> earlier);
                }
                if (missed > (started ? MISSED_WHILE_RUNNING : MISSED_WHILE_STARTING)) {
                    ending = "froze";
                    process.toHandle().destroyForcibly();
                }
            }
        } catch (IOException | InterruptedException e) {
            process.destroyForcibly().onExit().join();
        }
        String vlc = started ? cutVlc() : "";
        failure = Optional.of(reported.orElse(new DeployException(
                "the process that refreshes the 36x24 modules " + ending + vlc, "start the panel again")));
        settled.countDown();
    }

    private Optional<DeployException> hear(String[] words) {
        if (words[0].equals(RefreshMain.Report.FAILED.name())) {
            return Optional.of(new DeployException(words[1], words[words.length - 1]));
        }
        boolean ordinary = words[0].equals(RefreshMain.Report.ORDINARY_PRIORITY.name());
        if (ordinary) {
            notes.accept(
                    "Real-time priority is not allowed, so rows may be uneven under load; raise rtprio to 50 in /etc/security/limits.conf.");
        }
        if (ordinary || words[0].equals(RefreshMain.Report.REAL_TIME.name())) {
            started = true;
            settled.countDown();
        } else if (words[0].equals(RefreshMain.Report.STALLED.name())) {
            notes.accept("The 36x24 refresh stalled"
                    + (chain.vlc().isPresent() ? "; VLC is cut until it runs again." : ", and no pin can cut VLC."));
        }
        return Optional.empty();
    }

    /** The kernel frees a dead process's lines, but may leave them at their last level. */
    private String cutVlc() {
        if (chain.vlc().isEmpty()) {
            return ", and no pin can cut VLC";
        }
        try (LinuxHardware hardware = LinuxHardware.open()) {
            hardware.output(chain.vlc(), false);
            return ", and VLC is off";
        } catch (DeployException e) {
            return ", and VLC COULD NOT BE CUT (" + e.problem() + ")";
        }
    }

    @Override
    public void close() {
        try {
            process.getOutputStream().close();
        } catch (IOException alreadyGone) {
            process.toHandle().destroy();
        }
        try {
            guard.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
