package org.panelwright.deploy.gpio.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.panelwright.deploy.DeployException;
import org.panelwright.files.UserDirectory;

/**
 * Lets a new run take the pins from a panel that was left running when its link dropped. The two meet through a locked
 * file, so that nothing has to listen.
 */
public final class Handover implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Duration POLL = Duration.ofMillis(50);

    private final Path lockFile;
    private final Path requestFile;
    private FileChannel held;

    public Handover() {
        this(UserDirectory.data().resolve("live"));
    }

    public Handover(Path directory) {
        lockFile = directory.resolve("unattended.lock");
        requestFile = directory.resolve("stop-requested");
    }

    /** Marks this process as the one to be asked. */
    public void offer() throws IOException {
        Files.createDirectories(lockFile.getParent());
        held = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        held.tryLock();
        Files.deleteIfExists(requestFile);
    }

    public boolean isRequested() {
        return held != null && Files.exists(requestFile);
    }

    /** Stops the unattended panel, and tells whether there was one. */
    public boolean takeOver() throws DeployException {
        if (!Files.exists(lockFile)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            boolean found = false;
            while (channel.tryLock() == null) {
                found = true;
                Files.writeString(requestFile, "");
                if (System.nanoTime() - deadline > 0) {
                    throw new DeployException(
                            "a panel that was left running does not stop", "end its 'panelwright serve' process");
                }
                LockSupport.parkNanos(POLL.toNanos());
            }
            Files.deleteIfExists(requestFile);
            return found;
        } catch (IOException e) {
            throw new DeployException(
                    "cannot look for a panel that was left running: " + e.getMessage(),
                    "check that " + lockFile.getParent() + " is writable");
        }
    }

    @Override
    public void close() {
        try {
            if (held != null) {
                held.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
