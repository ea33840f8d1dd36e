package org.panelwright.compiler.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.panelwright.flash.Timers;

/** Turns a number of ticks into Timer1 x Timer2 of one block, or of several in a row. Neither factor is ever 0. */
public final class TimerFactors {
    static final int LONGEST = 0xFF * 0xFF;

    private TimerFactors() {}

    /** The fewest blocks that hold this many ticks. */
    static long blocks(long ticks) {
        return (ticks + LONGEST - 1) / LONGEST;
    }

    /** Timers that add up to {@code ticks}: the fewest possible blocks, or one more. Equal timers are preferred, since they share a loop. */
    public static List<Timers> exact(long ticks) {
        int fewest = (int) blocks(ticks);
        if (ticks % fewest == 0 && factor(ticks / fewest).isPresent()) {
            return Collections.nCopies(fewest, factor(ticks / fewest).get());
        }
        List<Timers> timers = new ArrayList<>();
        long rest = ticks;
        while (rest > 2L * LONGEST) {
            timers.add(new Timers(0xFF, 0xFF));
            rest -= LONGEST;
        }
        Optional<List<Timers>> pair = pair(rest);
        if (pair.isEmpty()) {
            // Products are sparse near the top, but any count up to LONGEST is a multiple of 255 plus a remainder.
            timers.add(new Timers(0xFF, 0xFF));
        }
        timers.addAll(pair.isPresent() ? pair.get() : exact(rest - LONGEST));
        return timers;
    }

    /** The fewest possible blocks, all equal, as near to {@code ticks} as they get: within 0.2 %. */
    public static List<Timers> nearest(long ticks) {
        int count = (int) blocks(ticks);
        long each = Math.round((double) ticks / count);
        for (int off = 0; ; off++) {
            Optional<Timers> found = factor(each - off);
            found = found.isPresent() ? found : factor(each + off);
            if (found.isPresent()) {
                return Collections.nCopies(count, found.get());
            }
        }
    }

    static long ticks(Timers timers) {
        return (long) timers.timer1() * timers.timer2();
    }

    /** Two blocks as alike in length as they can be, so that neither is so short that the firmware's own delays matter. */
    private static Optional<List<Timers>> pair(long ticks) {
        for (long first = (ticks + 1) / 2; first < ticks && first <= LONGEST; first++) {
            Optional<Timers> longer = factor(first);
            Optional<Timers> shorter = longer.isPresent() ? factor(ticks - first) : longer;
            if (shorter.isPresent()) {
                return Optional.of(List.of(longer.get(), shorter.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Timers> factor(long ticks) {
        for (long timer1 = Math.max(1, (ticks + 0xFE) / 0xFF); timer1 * timer1 <= ticks && timer1 <= 0xFF; timer1++) {
            if (ticks % timer1 == 0) {
                return Optional.of(new Timers((int) timer1, (int) (ticks / timer1)));
            }
        }
        return Optional.empty();
    }
}
