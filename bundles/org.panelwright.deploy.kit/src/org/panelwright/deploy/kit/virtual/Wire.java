package org.panelwright.deploy.kit.virtual;

import java.util.ArrayDeque;
import java.util.Deque;

/** One direction of the serial line: bytes under way, each with the time at which it arrives. */
final class Wire {
    static final long NEVER = Long.MAX_VALUE;

    /** Bytes that nobody collects are dropped beyond this, as by a full driver buffer. */
    private static final int CAPACITY = 1 << 16;

    private record Sent(long arrival, int value) {}

    private final Deque<Sent> bytes = new ArrayDeque<>();
    private final Luck luck;

    Wire(Luck luck) {
        this.luck = luck;
    }

    void put(int value, long arrival) {
        if (bytes.size() < CAPACITY && !luck.strikes(Fault.LOST_BYTE)) {
            bytes.add(new Sent(arrival, luck.strikes(Fault.FLIPPED_BIT) ? value ^ 1 << luck.below(8) : value));
        }
    }

    long nextArrival() {
        return bytes.isEmpty() ? NEVER : bytes.peek().arrival();
    }

    int take() {
        return bytes.remove().value();
    }
}
