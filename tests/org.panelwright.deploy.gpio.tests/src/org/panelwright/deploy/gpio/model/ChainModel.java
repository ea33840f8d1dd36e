package org.panelwright.deploy.gpio.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** A daisy chain of LCD 36x24 modules at its pins, after sections 4 and 6 to 8 of their application note. */
public final class ChainModel {
    private static final long SHORTEST_CLOCK = 1000 / 6;

    /** Position 0 is the leftmost pixel of the first module, and each module's 40th position feeds the next. */
    private final StringBuilder register;

    private final List<String> rows = new ArrayList<>();
    private final List<List<String>> frames = new ArrayList<>();
    private final List<Long> latches = new ArrayList<>();
    private long lastClock = -SHORTEST_CLOCK;
    private int shifted;
    private boolean marked;

    public ChainModel(Trace trace, int modules) {
        this(trace, modules, "scp", "din", "lp", "flm");
    }

    public ChainModel(Trace trace, int modules, String scp, String din, String lp, String flm) {
        register = new StringBuilder("?".repeat(40 * modules));
        trace.play((edge, levels) -> {
            if (edge.falls(scp)) {
                assertTrue(edge.time() - lastClock >= SHORTEST_CLOCK, "the clock is over 6 MHz");
                assertTrue(edge.time() > levels.since(din), "data is set before the clock falls");
                assertFalse(levels.high(lp), "LP is low while data is shifted");
                lastClock = edge.time();
                marked = shifted++ == 0 ? levels.high(flm) : marked;
                register.insert(0, levels.high(din) ? '#' : '.').setLength(40 * modules);
            } else if (edge.falls(lp)) {
                assertTrue(levels.high(scp), "the clock rests high");
                assertEquals(40 * modules, shifted, "bits in a row");
                assertEquals(rows.isEmpty(), levels.high(flm), "FLM marks every 24th row");
                assertEquals(rows.isEmpty(), marked, "FLM is set before the first row is shifted");
                latch(edge.time());
            }
        });
    }

    private void latch(long time) {
        shifted = 0;
        latches.add(time);
        rows.add(register.toString());
        if (rows.size() == 24) {
            frames.add(List.copyOf(rows));
            rows.clear();
        }
    }

    /** Each whole frame of one module. */
    public List<List<String>> frames(int module) {
        return frames.stream()
                .map(frame -> frame.stream()
                        .map(row -> row.substring(40 * module, 40 * module + 36))
                        .toList())
                .toList();
    }

    public List<Long> latches() {
        return latches;
    }

    public LongSummaryStatistics rowTimes() {
        return IntStream.range(1, latches.size())
                .mapToLong(i -> latches.get(i) - latches.get(i - 1))
                .summaryStatistics();
    }
}
