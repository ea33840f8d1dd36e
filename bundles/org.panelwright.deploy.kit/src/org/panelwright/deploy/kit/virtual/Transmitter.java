package org.panelwright.deploy.kit.virtual;

import java.util.HexFormat;
import org.panelwright.machine.hardware.Address;

/** The firmware's transmit buffer, which the timer interrupt empties a byte at a time. */
final class Transmitter {
    /** Reports that find this many bytes waiting are dropped. The real size is not documented. */
    private static final int BUFFER = 256;

    private static final int[] REPLY_LOOKALIKES = {0x61, 0x6E, 0x79, 0x11, 0x30, 0xFF};

    private final Wire wire;
    private final Reading reading;
    private final long period;
    private final Luck luck;
    private long busyUntil;

    Transmitter(Wire wire, Reading reading, Pace pace, Luck luck) {
        this.wire = wire;
        this.reading = reading;
        this.period = pace.outboundNanos;
        this.luck = luck;
    }

    void reply(long now, int value) {
        if (luck.strikes(Fault.CHATTER)) {
            report(now, 0x81 + luck.below(4));
            int address = luck.below(8) << 8 | REPLY_LOOKALIKES[luck.below(REPLY_LOOKALIKES.length)];
            reportImage(now, luck.below(2), address);
        }
        put(now, value);
    }

    void replyHex(long now, byte[] data) {
        HexFormat.of().withUpperCase().formatHex(data).chars().forEach(digit -> reply(now, digit));
    }

    void report(long now, int code) {
        if (hasRoom(now)) {
            put(now, code);
        }
    }

    void reportImage(long now, int switchIndex, int address) {
        if (!hasRoom(now)) {
            return;
        }
        put(now, 0xFF - switchIndex);
        if (reading.reports() == Reading.Reports.RAW) {
            put(now, address >> 8);
            put(now, address & 0xFF);
        } else {
            new Address(address).toString().chars().forEach(digit -> put(now, digit));
        }
    }

    /** Nothing more leaves before this time. */
    void holdUntil(long time) {
        busyUntil = Math.max(busyUntil, time);
    }

    private boolean hasRoom(long now) {
        return period == 0 || busyUntil - now < BUFFER * period;
    }

    private void put(long now, int value) {
        long start = Math.max(now, busyUntil);
        busyUntil = period == 0 ? start : (start / period + 1) * period;
        wire.put(value, busyUntil);
    }
}
