package org.panelwright.machine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations in the language's own notation. */
public final class Durations {
    /** Far beyond what a kit can hold, and short enough that sums of durations never overflow. */
    public static final Duration LONGEST = Duration.ofHours(1000);

    private static final Pattern NOTATION = Pattern.compile("(-?\\d{1,20}(?:\\.\\d{1,20})?)\\s*(\\D.*)?");
    private static final Map<String, Duration> UNITS = Map.of(
            "ms", Duration.ofMillis(1),
            "s", Duration.ofSeconds(1),
            "min", Duration.ofMinutes(1),
            "h", Duration.ofHours(1));
    private static final Duration SHORTEST = Duration.ofNanos(100_000);

    private Durations() {}

    /**
     * Reads {@code 250ms}, {@code 1.5s}, {@code 2min} or {@code 1h}.
     *
     * @throws IllegalArgumentException with a message of the form "problem; remedy"
     */
    public static Duration parse(String text) {
        Matcher matcher = NOTATION.matcher(text.strip());
        if (!matcher.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a duration; write one like 250ms, 1.5s or 2min");
        }
        String unit = matcher.group(2);
        if (unit == null || !UNITS.containsKey(unit)) {
            throw new IllegalArgumentException(
                    (unit == null ? "the duration has no unit" : "'" + unit + "' is not a unit")
                            + "; write ms, s, min or h, as in " + matcher.group(1) + "ms");
        }
        BigDecimal nanos = new BigDecimal(matcher.group(1))
                .multiply(BigDecimal.valueOf(UNITS.get(unit).toNanos()));
        if (nanos.compareTo(BigDecimal.valueOf(SHORTEST.toNanos())) < 0) {
            throw new IllegalArgumentException("a duration of " + text + " is too short; use 1ms or more");
        }
        if (nanos.compareTo(BigDecimal.valueOf(LONGEST.toNanos())) > 0) {
            throw new IllegalArgumentException("a duration of " + text + " is too long; the limit is 1000h");
        }
        return Duration.ofNanos(nanos.longValue());
    }

    /** The shortest exact notation, which {@link #parse} reads back. */
    public static String describe(Duration duration) {
        if (duration.getNano() == 0 && !duration.isZero() && duration.getSeconds() % 60 == 0) {
            return duration.toMinutes() + "min";
        }
        BigDecimal seconds = BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9));
        return duration.getSeconds() > 0
                ? seconds.stripTrailingZeros().toPlainString() + "s"
                : seconds.movePointRight(3).stripTrailingZeros().toPlainString() + "ms";
    }
}
