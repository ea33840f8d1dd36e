package org.panelwright.machine;

import java.time.Duration;
import java.util.Locale;

/** What a reaction waits for. */
public sealed interface Trigger {
    /** The triggers that carry no duration. */
    enum Plain implements Trigger {
        PRESS,
        RELEASE,
        /** The loop has run its passes. */
        END
    }

    /** The state has been shown for this long. */
    record After(Duration delay) implements Trigger {}

    /** The button has been down for this long. */
    record Hold(Duration delay) implements Trigger {}

    default boolean isTimer() {
        return this == Plain.END || this instanceof After;
    }

    /** Of the reactions whose triggers compete, only the first whose guard holds is taken. A state has one timer. */
    default boolean competesWith(Trigger other) {
        return equals(other) || isTimer() && other.isTimer();
    }

    /** As the design writes it. */
    default String describe() {
        if (this instanceof After after) {
            return "after " + Durations.describe(after.delay());
        }
        if (this instanceof Hold hold) {
            return "on hold " + Durations.describe(hold.delay());
        }
        return "on " + toString().toLowerCase(Locale.ROOT);
    }
}
