package org.panelwright.deploy.kit.virtual;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.panelwright.deploy.kit.link.Link;

/** A link to a {@link VirtualKit} in this process. Waiting for bytes is what moves the kit's time. */
public final class VirtualLink implements Link {
    /** The port name of the built-in kit. */
    public static final String PORT = "virtual";

    private static final Duration PRESS_LATENCY = Duration.ofMillis(20);

    private final VirtualKit kit;
    private final Runnable onClose;
    private final Queue<Integer> presses = new ConcurrentLinkedQueue<>();
    private OptionalLong wallClockOrigin = OptionalLong.empty();

    public VirtualLink(VirtualKit kit) {
        this(kit, () -> {});
    }

    public VirtualLink(VirtualKit kit, Runnable onClose) {
        this.kit = kit;
        this.onClose = onClose;
    }

    /** From now on the kit's time keeps to the wall clock, for a person to watch. */
    public void followWallClock() {
        wallClockOrigin = OptionalLong.of(System.nanoTime() - kit.now().toNanos());
    }

    /** Presses switch 1 or 2 during the next read. Any thread may call this. */
    public void press(int switchNumber) {
        presses.add(switchNumber);
    }

    @Override
    public String name() {
        return PORT;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        requirePluggedIn();
        kit.send(bytes);
        kit.advance(Duration.ZERO);
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        Duration end = kit.now().plus(timeout);
        while (true) {
            requirePluggedIn();
            while (!presses.isEmpty()) {
                kit.press(presses.remove());
            }
            byte[] bytes = kit.collect(buffer.length);
            Duration left = end.minus(kit.now());
            if (bytes.length > 0 || left.isNegative() || left.isZero()) {
                System.arraycopy(bytes, 0, buffer, 0, bytes.length);
                return bytes.length;
            }
            kit.advance(kit.idleFor(left.compareTo(PRESS_LATENCY) < 0 ? left : PRESS_LATENCY));
            wallClockOrigin.ifPresent(
                    origin -> LockSupport.parkNanos(origin + kit.now().toNanos() - System.nanoTime()));
        }
    }

    @Override
    public Duration now() {
        return kit.now();
    }

    @Override
    public void close() {
        onClose.run();
    }

    private void requirePluggedIn() throws IOException {
        if (!kit.isPluggedIn()) {
            throw new IOException("the virtual kit is unplugged");
        }
    }
}
