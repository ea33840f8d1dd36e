package org.panelwright.product;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for conditions. The limit is only there to end a test that has failed, so it suits the slowest machine. */
public final class Patience {
    private static final Duration LIMIT =
            Duration.ofSeconds(Long.parseLong(System.getenv().getOrDefault("PANELWRIGHT_PATIENCE_SECONDS", "120")));
    private static final Duration INTERVAL = Duration.ofMillis(50);

    private Patience() {}

    public static void until(String what, BooleanSupplier condition) {
        get(what, () -> Optional.of(what).filter(same -> condition.getAsBoolean()));
    }

    public static <T> T get(String what, Supplier<Optional<T>> attempt) {
        long end = System.nanoTime() + LIMIT.toNanos();
        while (System.nanoTime() < end) {
            Optional<T> result = attempt.get();
            if (result.isPresent()) {
                return result.get();
            }
            LockSupport.parkNanos(INTERVAL.toNanos());
        }
        throw new AssertionError("gave up waiting for " + what);
    }
}
