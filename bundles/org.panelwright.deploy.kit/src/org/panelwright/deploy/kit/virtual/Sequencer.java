package org.panelwright.deploy.kit.virtual;

/**
 * The firmware's handling of the two switches. It works on raw block bytes at the offsets in the manual's table, and
 * uses none of the compiler's types for them, so that it can catch their mistakes.
 */
final class Sequencer {
    static final int LAST_ADDRESS = 0x07FF;

    private static final int END = 2;
    private static final int TIMER1 = 4;
    private static final int TIMER2 = 5;
    private static final int PRESS = 6;
    private static final int JUMP = 10;
    private static final int LED_ON = 14;
    private static final int LED_OFF = 15;
    private static final int SETUP_START = 2;
    private static final int SETUP_LEVEL = 4;

    /** What the firmware keeps in RAM for one switch. */
    static final class Switch {
        byte[] block;
        byte[] image;
        int entered;
        int displayed;
        int ledOn;
        int ledOff;
        long timerEnd;
    }

    private final Switch[] switches = {new Switch(), new Switch()};
    private final NorFlash flash;
    private final Transmitter out;
    private final Reading reading;
    private boolean executing;
    private int level;

    Sequencer(NorFlash flash, Transmitter out, Reading reading) {
        this.flash = flash;
        this.out = out;
        this.reading = reading;
    }

    static int word(byte[] bytes, int offset) {
        return (bytes[offset] & 0xFF) << 8 | bytes[offset + 1] & 0xFF;
    }

    static boolean isAddress(int value) {
        return value >= 1 && value <= LAST_ADDRESS;
    }

    Switch at(int index) {
        return switches[index];
    }

    int level() {
        return level;
    }

    void setLevel(int value) {
        level = value;
    }

    boolean isExecuting() {
        return executing;
    }

    void powerUp(long now) {
        int[] starts = {1, 2};
        level = 4;
        byte[] setup = flash.block(0);
        if (word(setup, 0) == 0 && isAddress(word(setup, SETUP_START)) && (setup[SETUP_LEVEL] & 0xFF) <= 7) {
            starts[1] = word(setup, SETUP_START);
            level = setup[SETUP_LEVEL];
        }
        executing = true;
        out.reply(now, 0x11);
        for (int index = 0; index < 2; index++) {
            Switch each = switches[index];
            each.block = isValid(starts[index]) ? flash.block(starts[index]) : new byte[16];
            each.entered = starts[index];
            each.ledOn = 0xFF;
            each.ledOff = 0xFF;
            display(now, index, starts[index]);
        }
    }

    void disable() {
        executing = false;
        for (Switch each : switches) {
            each.timerEnd = Wire.NEVER;
        }
    }

    long nextTimerEnd() {
        return Math.min(switches[0].timerEnd, switches[1].timerEnd);
    }

    void endTimers(long now) {
        for (int index = 0; index < 2; index++) {
            if (switches[index].timerEnd <= now) {
                endTimer(now, index);
            }
        }
    }

    void press(long now, int index) {
        out.report(now, 0x81 + index);
        if (executing) {
            byte[] block = switches[index].block;
            assign(now, word(block, PRESS), word(block, PRESS + 2));
        }
        out.report(now, (reading.releases() == Reading.Releases.C1_C2 ? 0xC1 : 0xB1) + index);
    }

    /** An address of 0, or one without a valid block, leaves its switch as it is. */
    void assign(long now, int first, int second) {
        int[] addresses = {first, second};
        for (int index = 0; index < 2; index++) {
            if (isValid(addresses[index])) {
                switches[index].block = flash.block(addresses[index]);
                switches[index].entered = addresses[index];
                display(now, index, addresses[index]);
            }
        }
    }

    private void endTimer(long now, int index) {
        Switch own = switches[index];
        own.timerEnd = Wire.NEVER;
        out.report(now, 0x83 + index);
        if (own.displayed != word(own.block, END)) {
            display(now, index, own.displayed + 1 & LAST_ADDRESS);
            return;
        }
        byte[] source = own.block;
        if (reading.jumps() == Reading.Jumps.LAST_BLOCK) {
            source = isValid(own.displayed) ? flash.block(own.displayed) : new byte[16];
        }
        int[] jumps = {word(source, JUMP), word(source, JUMP + 2)};
        assign(now, jumps[0], jumps[1]);
        if (jumps[index] == 0 && (jumps[1 - index] == 0 || reading.ownLoop() == Reading.OwnLoop.RESTARTS)) {
            display(now, index, own.entered);
        }
    }

    private void display(long now, int index, int address) {
        Switch own = switches[index];
        own.displayed = address;
        own.image = flash.image(address);
        if (isValid(address) || address != own.entered && reading.frameLeds() == Reading.FrameLeds.UNCHECKED) {
            byte[] block = flash.block(address);
            own.ledOn = block[LED_ON] & 0xFF;
            own.ledOff = block[LED_OFF] & 0xFF;
        }
        out.reportImage(now, index, address);
        int ticks = executing ? ticks(own.block[TIMER1] & 0xFF, own.block[TIMER2] & 0xFF) : 0;
        own.timerEnd =
                ticks == 0 ? Wire.NEVER : now + ticks * reading.timerUnit().toNanos();
    }

    private int ticks(int timer1, int timer2) {
        if (timer1 == 0 || timer2 != 0) {
            return timer1 * timer2;
        }
        return switch (reading.zeroTimer()) {
            case AT_ONCE -> 1;
            case AS_256 -> timer1 * 256;
            case NEVER -> 0;
        };
    }

    private boolean isValid(int address) {
        return isAddress(address) && word(flash.block(address), 0) == address;
    }
}
