package org.panelwright.deploy.kit.virtual;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.panelwright.machine.hardware.Board;

/** The firmware's side of the host protocol, a byte at a time. */
final class CommandReader {
    private static final int ACCEPTED = 0x61;
    private static final int REFUSED = 0x6E;
    private static final int COMPLETED = 0x79;
    private static final int REBOOT = 0x24;
    private static final long BYTE_TIMEOUT = Duration.ofMillis(100).toNanos();

    /** A command: its raw opening bytes, how many bytes follow in ASCII hex, and what it does if they are proper. */
    private record Form(int[] opening, int dataLength, Predicate<byte[]> action) {
        boolean allows(int position, int value) {
            return position < opening.length
                    ? opening[position] == value
                    : value >= '0' && value <= '9' || value >= 'A' && value <= 'F';
        }
    }

    private final NorFlash flash;
    private final Sequencer sequencer;
    private final Transmitter out;
    private final Reading reading;
    private final Pace pace;
    private final Luck luck;
    private final List<Form> forms;
    private final List<Form> candidates = new ArrayList<>();
    private final StringBuilder received = new StringBuilder();
    private long now;
    private long busyUntil;

    CommandReader(NorFlash flash, Sequencer sequencer, Transmitter out, Reading reading, Pace pace, Luck luck) {
        this.flash = flash;
        this.sequencer = sequencer;
        this.out = out;
        this.reading = reading;
        this.pace = pace;
        this.luck = luck;
        boolean small = flash.board() == Board.S0205;
        int code = small ? 0x51 : 0x52;
        int blockCode = small || reading.blockRead() == Reading.BlockRead.SWITCH_CODE ? code : 0x56;
        forms = List.of(
                new Form(new int[] {0x21, 0x55, 0xAA, 0x52, 0x52}, 0, data -> erase()),
                new Form(new int[] {0x26, 0x52, 0x58}, 0, data -> identify(code)),
                new Form(new int[] {0x26, 0x51, 0x5A}, 0, data -> disable()),
                new Form(new int[] {0x27, small ? 0x4F : 0x4E}, 1, this::setLevel),
                new Form(new int[] {0x28, code}, 2 + flash.imageLength(), this::writeImage),
                new Form(new int[] {0x29, code}, 2, data -> upload(data, 1, flash::image)),
                new Form(new int[] {0x2A, code}, 16, this::writeBlock),
                new Form(new int[] {0x2B, blockCode}, 2, data -> upload(data, 0, flash::block)),
                new Form(new int[] {0x2C}, 4, this::setBacklights),
                new Form(new int[] {0x2D}, 4, this::show));
    }

    /** When the command under way is given up. */
    long timeout() {
        return received.isEmpty() ? Wire.NEVER : now + BYTE_TIMEOUT;
    }

    /** Until when an erase keeps the firmware from reading its buffer. */
    long busyUntil() {
        return busyUntil;
    }

    void forget() {
        received.setLength(0);
    }

    void refuse(long time) {
        forget();
        out.reply(time, REFUSED);
    }

    void receive(long time, int value) {
        now = time;
        if (received.isEmpty() && !opens(value)) {
            return;
        }
        int position = received.length();
        received.append((char) value);
        candidates.removeIf(form -> !form.allows(position, value));
        if (candidates.isEmpty()) {
            refuse(now);
            return;
        }
        Form form = candidates.get(0);
        if (received.length() == form.opening().length + 2 * form.dataLength()) {
            run(form, HexFormat.of().parseHex(received, form.opening().length, received.length()));
        }
    }

    /** Deals with a byte between commands, and says whether more must follow it. */
    private boolean opens(int value) {
        if (value == REBOOT) {
            reboot();
            return false;
        }
        boolean command = value >= 0x20 && value <= 0x2F;
        if (command || value == 0x01) {
            out.reply(now, ACCEPTED);
        }
        candidates.clear();
        candidates.addAll(forms);
        return command;
    }

    private void run(Form form, byte[] data) {
        forget();
        if (luck.strikes(Fault.STALL)) {
            out.holdUntil(now + Duration.ofMillis(luck.below(1000)).toNanos());
        }
        if (luck.strikes(Fault.RESTART)) {
            sequencer.powerUp(now);
        } else {
            out.reply(now, !luck.strikes(Fault.REFUSAL) && form.action().test(data) ? COMPLETED : REFUSED);
        }
    }

    private void reboot() {
        if (reading.reboot() != Reading.Reboot.SILENT) {
            out.reply(now, ACCEPTED);
        }
        if (reading.reboot() == Reading.Reboot.COMPLETED) {
            out.reply(now, COMPLETED);
        }
        sequencer.powerUp(now);
    }

    private boolean identify(int code) {
        out.reply(now, code);
        (flash.board().name() + "10").chars().forEach(letter -> out.reply(now, letter));
        return true;
    }

    private boolean disable() {
        sequencer.disable();
        return true;
    }

    private boolean erase() {
        flash.erase();
        busyUntil = now + pace.eraseNanos;
        out.holdUntil(busyUntil);
        return disable();
    }

    private boolean setLevel(byte[] data) {
        if ((data[0] & 0xFF) > 7) {
            return false;
        }
        sequencer.setLevel(data[0]);
        return true;
    }

    private boolean writeImage(byte[] data) {
        int address = Sequencer.word(data, 0);
        if (!Sequencer.isAddress(address)) {
            return false;
        }
        flash.writeImage(address, Arrays.copyOfRange(data, 2, data.length));
        return disable();
    }

    private boolean writeBlock(byte[] data) {
        int address = Sequencer.word(data, 0);
        if (address > Sequencer.LAST_ADDRESS) {
            return false;
        }
        flash.writeBlock(address, data);
        return disable();
    }

    private boolean upload(byte[] data, int lowest, IntFunction<byte[]> area) {
        int address = Sequencer.word(data, 0);
        if (address < lowest || address > Sequencer.LAST_ADDRESS) {
            return false;
        }
        out.replyHex(now, area.apply(address));
        return disable();
    }

    private boolean setBacklights(byte[] data) {
        for (int index = 0; index < 2; index++) {
            sequencer.at(index).ledOn = data[2 * index] & 0xFF;
            sequencer.at(index).ledOff = data[2 * index + 1] & 0xFF;
        }
        return true;
    }

    private boolean show(byte[] data) {
        int first = Sequencer.word(data, 0);
        int second = Sequencer.word(data, 2);
        if (!Sequencer.isAddress(first) || !Sequencer.isAddress(second)) {
            return false;
        }
        sequencer.assign(now, first, second);
        return true;
    }
}
