package org.panelwright.deploy.kit.protocol;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.IntStream;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.SetupBlock;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.Board;

/** One command of the kits' manuals, as the bytes to send. */
public final class KitCommand {
    public static final KitCommand PING = of(Kind.PING, "checking that it is on line", "01", "");
    public static final KitCommand REBOOT = of(Kind.REBOOT, "restarting", "24", "");
    public static final KitCommand IDENTIFY = of(Kind.IDENTIFY, "asking what it is", "265258", "");
    public static final KitCommand DISABLE = of(Kind.PLAIN, "stopping the switches and timers", "26515A", "");
    public static final KitCommand ERASE = of(Kind.ERASE, "erasing", "2155AA5252", "");

    private static final int BYTES_PER_SECOND = 11_520;

    /** Commands of one kind are answered alike. */
    enum Kind {
        PING,
        REBOOT,
        IDENTIFY,
        ERASE,
        PLAIN,
        RAW
    }

    private final Kind kind;
    private final String activity;
    private final byte[] bytes;

    private KitCommand(Kind kind, String activity, byte[] bytes) {
        this.kind = kind;
        this.activity = activity;
        this.bytes = bytes;
    }

    /** The opening goes as raw bytes, the data as ASCII hex. */
    private static KitCommand of(Kind kind, String activity, String opening, String data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(HexFormat.of().parseHex(opening));
        bytes.writeBytes(data.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.US_ASCII));
        return new KitCommand(kind, activity, bytes.toByteArray());
    }

    /** Any bytes. They are sent once, and whatever comes back is the answer. */
    public static KitCommand raw(byte[] bytes) {
        return new KitCommand(Kind.RAW, "sending raw bytes", bytes.clone());
    }

    /** Sets an S0205's contrast or an S02G1's brightness, 0 to 7, until the next start. */
    public static KitCommand level(Board board, int level) {
        if (level < 0 || level > SetupBlock.CONTRAST_LIMIT) {
            throw new IllegalArgumentException("level out of range: " + level);
        }
        return board == Board.S0205
                ? of(Kind.PLAIN, "setting the contrast to " + level, "274F", "0" + level)
                : of(Kind.PLAIN, "setting the brightness to " + level, "274E", "0" + level);
    }

    public static KitCommand show(Address first, Address second) {
        return of(Kind.PLAIN, "showing " + first + " and " + second, "2D", "" + first + second);
    }

    public static KitCommand backlights(Backlight first, Backlight second) {
        return of(
                Kind.PLAIN, "setting the backlights", "2C", "" + first.on() + first.off() + second.on() + second.off());
    }

    /** A block goes where its first two bytes say, so they must be the slot's address. */
    public static KitCommand write(Board board, Slot slot, byte[] data) {
        boolean image = slot.kind() == Slot.Kind.IMAGE;
        if (data.length != slot.length(board) || !image && !BlockBytes.of(data).belongsAt(slot.address())) {
            throw new IllegalArgumentException("these bytes cannot be " + slot);
        }
        return of(
                Kind.PLAIN,
                "writing " + slot,
                (image ? "28" : "2A") + Integer.toHexString(Identity.switchCode(board)),
                (image ? slot.address().toString() : "") + HexFormat.of().formatHex(data));
    }

    public static KitCommand read(Board board, Slot slot) {
        return read(Identity.switchCode(board), slot);
    }

    static KitCommand read(int switchCode, Slot slot) {
        String opening = (slot.kind() == Slot.Kind.IMAGE ? "29" : "2B") + Integer.toHexString(switchCode);
        return of(Kind.PLAIN, "reading " + slot, opening, slot.address().toString());
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** What it does, to follow "while": "writing the image at 0001". */
    public String activity() {
        return activity;
    }

    /** Whether a command that writes a record may be among these bytes. */
    public boolean mayWrite() {
        return IntStream.range(0, bytes.length).anyMatch(at -> bytes[at] == 0x28 || bytes[at] == 0x2A);
    }

    /** How long its bytes take on the wire. */
    public Duration sendTime() {
        return Duration.ofSeconds(bytes.length).dividedBy(BYTES_PER_SECOND);
    }

    Kind kind() {
        return kind;
    }

    /** The bytes in hex, with spaces. */
    @Override
    public String toString() {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    }
}
