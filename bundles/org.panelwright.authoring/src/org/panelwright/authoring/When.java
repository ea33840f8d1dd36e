package org.panelwright.authoring;

import java.time.Duration;
import java.util.Locale;
import org.panelwright.machine.Durations;
import org.panelwright.model.Cause;
import org.panelwright.model.ReactionClause;

/**
 * A reaction's trigger.
 *
 * @param delay a duration or a parameter's name, as written; it counts only for {@code after} and {@code hold}
 */
public record When(Cause cause, String delay) {
    public static final When PRESS = new When(Cause.PRESS, "");
    public static final When RELEASE = new When(Cause.RELEASE, "");
    public static final When END = new When(Cause.END, "");

    public static When after(Duration delay) {
        return new When(Cause.AFTER, Durations.describe(delay));
    }

    public static When hold(Duration delay) {
        return new When(Cause.HOLD, Durations.describe(delay));
    }

    public static When of(ReactionClause clause) {
        return new When(clause.getCause(), Draft.written(clause.getDelay()));
    }

    public boolean hasDelay() {
        return cause == Cause.AFTER || cause == Cause.HOLD;
    }

    public boolean isTimer() {
        return cause == Cause.AFTER || cause == Cause.END;
    }

    /** Only the first of such reactions can fire: a state has one timer. */
    public boolean competesWith(When other) {
        return isTimer() && other.isTimer() || write().equals(other.write());
    }

    public String write() {
        String word = cause.name().toLowerCase(Locale.ROOT);
        return (cause == Cause.AFTER ? word : "on " + word) + (hasDelay() ? " " + delay : "");
    }
}
