package org.panelwright.deploy.kit.protocol;

import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.panelwright.machine.hardware.Address;

/**
 * Takes the reports out of a kit's byte stream and passes the rest on. It has to see every byte in order, because the raw
 * address in a report can look like any reply.
 */
final class StreamDecoder {
    /** Passed on in place of bytes that belong to a report that lost a part. */
    static final int BROKEN = -1;

    private final Consumer<KitReport> reports;
    private final IntConsumer replies;
    private State state = State.BETWEEN;
    private int switchNumber;
    private int address;
    private int digits;

    private enum State {
        BETWEEN,
        AFTER_MARKER,
        RAW_LOW,
        ASCII,
        ORPHAN_LOW
    }

    StreamDecoder(Consumer<KitReport> reports, IntConsumer replies) {
        this.reports = reports;
        this.replies = replies;
    }

    /** Gives up a report that was cut short. For when the line has been silent. */
    void reset() {
        state = State.BETWEEN;
    }

    void accept(int value) {
        State before = state;
        state = State.BETWEEN;
        switch (before) {
            case BETWEEN -> between(value);
            case AFTER_MARKER -> afterMarker(value);
            case RAW_LOW -> reports.accept(new KitReport.Shown(switchNumber, new Address(address << 8 | value), false));
            case ASCII -> digit(value);
            case ORPHAN_LOW -> replies.accept(BROKEN);
        }
    }

    private void between(int value) {
        switch (value) {
            case 0x11 -> reports.accept(new KitReport.Started());
            case 0x81, 0x82 -> reports.accept(new KitReport.Pressed(value - 0x80));
            case 0x83, 0x84 -> reports.accept(new KitReport.TimerEnded(value - 0x82));
            case 0xC1, 0xC2, 0xB1, 0xB2 -> reports.accept(new KitReport.Released(value & 3, value > 0xC0));
            case 0xFF, 0xFE -> {
                switchNumber = 0x100 - value;
                state = State.AFTER_MARKER;
            }
            // The high byte of a raw address whose marker was lost: the next byte is no reply, whatever it looks like.
            case 0, 1, 2, 3, 4, 5, 6, 7 -> state = State.ORPHAN_LOW;
            default -> replies.accept(value);
        }
    }

    private void afterMarker(int value) {
        if (value <= 7) {
            address = value;
            state = State.RAW_LOW;
        } else if (value == '0') {
            address = 0;
            digits = 1;
            state = State.ASCII;
        } else {
            replies.accept(BROKEN);
        }
    }

    private void digit(int value) {
        if (!isHexDigit(value) || digits == 1 && value > '7') {
            replies.accept(BROKEN);
            between(value);
            return;
        }
        address = address << 4 | HexFormat.fromHexDigit(value);
        if (++digits == 4) {
            reports.accept(new KitReport.Shown(switchNumber, new Address(address), true));
        } else {
            state = State.ASCII;
        }
    }

    /** Lower-case 'a' is left out: it is 61H. */
    static boolean isHexDigit(int value) {
        return value >= '0' && value <= '9' || value >= 'A' && value <= 'F';
    }
}
