package org.panelwright.deploy.kit.virtual;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/**
 * An S0205 or S02G1 as its manual describes it, byte for byte, in virtual time: nothing happens but in {@link #advance}.
 * It has no threads and is not thread-safe.
 */
public final class VirtualKit {
    private final Pace pace;
    private final Wire inbound;
    private final Wire outbound;
    private final NorFlash flash;
    private final Sequencer sequencer;
    private final CommandReader commands;
    private long now;
    private long inboundBusyUntil;
    private long bytesUntilUnplugged;

    /** Powers the kit up at time zero. */
    public VirtualKit(FlashImage content, Reading reading, Faults faults, Pace pace) {
        this.pace = pace;
        Luck luck = new Luck(faults);
        inbound = new Wire(luck);
        outbound = new Wire(luck);
        flash = new NorFlash(content, luck);
        Transmitter transmitter = new Transmitter(outbound, reading, pace, luck);
        sequencer = new Sequencer(flash, transmitter, reading);
        commands = new CommandReader(flash, sequencer, transmitter, reading, pace, luck);
        bytesUntilUnplugged = faults.unplugAfter().orElse(Long.MAX_VALUE);
        sequencer.powerUp(now);
    }

    /** A faultless kit at the real pace, powered up at time zero. */
    public static VirtualKit holding(FlashImage content, Reading reading) {
        return new VirtualKit(content, reading, Faults.NONE, Pace.REAL);
    }

    /** Lets time pass. What is due exactly at the end has happened; of two timers that end together, switch 1's is first. */
    public void advance(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("time cannot run backwards");
        }
        long end = now + time.toNanos();
        for (long next = nextEvent(); next <= end; next = nextEvent()) {
            now = Math.max(now, next);
            if (nextByte() <= now) {
                bytesUntilUnplugged--;
                commands.receive(now, inbound.take());
            } else if (commands.timeout() <= now) {
                commands.refuse(now);
            } else {
                sequencer.endTimers(now);
            }
        }
        now = end;
    }

    /** Presses and releases switch 1 or 2. */
    public void press(int switchNumber) {
        sequencer.press(now, index(switchNumber));
    }

    /** Unpacked here from the manuals' tables, and not by {@link PackedImage}, so that each checks the other. */
    public Bitmap picture(int switchNumber) {
        byte[] image = sequencer.at(index(switchNumber)).image;
        if (board() == Board.S0205) {
            return Bitmap.of(new Size(36, 24), (x, y) -> (image[y * 5 + (x >> 3)] >> 7 - (x & 7) & 1) == 1);
        }
        return Bitmap.of(new Size(64, 32), (x, y) -> (image[y * 8 + 7 - (x >> 3)] >> (x & 7) & 1) == 1);
    }

    public Backlight backlight(int switchNumber) {
        Sequencer.Switch own = sequencer.at(index(switchNumber));
        return new Backlight(new BacklightCode(own.ledOn), new BacklightCode(own.ledOff));
    }

    /** The address whose image is displayed. */
    public Address address(int switchNumber) {
        return new Address(sequencer.at(index(switchNumber)).displayed);
    }

    /** The contrast, or an S02G1's brightness. */
    public int level() {
        return sequencer.level();
    }

    /** False from the first command that stops the switches and timers until the next start. */
    public boolean isExecuting() {
        return sequencer.isExecuting();
    }

    public Board board() {
        return flash.board();
    }

    public FlashImage content() {
        return flash.content();
    }

    public int eraseCount() {
        return flash.erases();
    }

    public int writeCount() {
        return flash.writes();
    }

    /** The time since the kit was made. */
    public Duration now() {
        return Duration.ofNanos(now);
    }

    /** Puts bytes on the wire to the kit. They arrive as time advances. */
    public void send(byte[] bytes) {
        for (byte each : bytes) {
            inboundBusyUntil = Math.max(inboundBusyUntil, now) + pace.inboundNanos;
            inbound.put(each & 0xFF, inboundBusyUntil);
        }
    }

    /** Takes up to {@code limit} of the bytes that have reached the host. */
    public byte[] collect(int limit) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (bytes.size() < limit && outbound.nextArrival() <= now) {
            bytes.write(outbound.take());
        }
        return bytes.toByteArray();
    }

    /** How long it is, {@code limit} at most, until a byte could next reach the host. */
    public Duration idleFor(Duration limit) {
        long event = nextEvent();
        long period = pace.outboundNanos;
        long answer = event == Wire.NEVER || period == 0 ? event : (event / period + 1) * period;
        long next = Math.min(answer, outbound.nextArrival());
        return Duration.ofNanos(Math.max(0, Math.min(limit.toNanos(), next - now)));
    }

    public boolean isPluggedIn() {
        return bytesUntilUnplugged > 0;
    }

    public void unplug() {
        bytesUntilUnplugged = 0;
    }

    /** Plugs the kit in, which powers it up. What was on the wire is lost. */
    public void plugIn() {
        for (Wire wire : List.of(inbound, outbound)) {
            while (wire.nextArrival() != Wire.NEVER) {
                wire.take();
            }
        }
        bytesUntilUnplugged = Long.MAX_VALUE;
        commands.forget();
        sequencer.powerUp(now);
    }

    private long nextByte() {
        return Math.max(inbound.nextArrival(), commands.busyUntil());
    }

    private long nextEvent() {
        return isPluggedIn()
                ? Math.min(nextByte(), Math.min(commands.timeout(), sequencer.nextTimerEnd()))
                : Wire.NEVER;
    }

    private static int index(int switchNumber) {
        if (switchNumber != 1 && switchNumber != 2) {
            throw new IllegalArgumentException("a kit has switches 1 and 2, not " + switchNumber);
        }
        return switchNumber - 1;
    }
}
