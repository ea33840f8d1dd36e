package org.panelwright.deploy.gpio.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.wiring.Wiring;
import org.panelwright.machine.Face;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.CharacterGlass;

/** A character display. R/W is tied low, so each instruction is waited out, with a margin for slow controllers. */
final class Hd44780 implements Screen {
    private static final long POWER_UP_NANOS = 20_000_000;
    private static final long WAKE_NANOS = 4_500_000;
    private static final long SECOND_WAKE_NANOS = 150_000;
    private static final long CLEAR_NANOS = 2_200_000;
    private static final long INSTRUCTION_NANOS = 55_000;

    private static final int CLEAR = 0x01;
    private static final int ENTRY_RIGHTWARDS = 0x06;
    private static final int DISPLAY_OFF = 0x08;
    private static final int DISPLAY_ON = 0x0C;
    private static final int FOUR_BIT = 0x20;
    private static final int EIGHT_BIT = 0x30;
    private static final int TWO_LINES = 0x08;
    private static final int GLYPH_ADDRESS = 0x40;
    private static final int TEXT_ADDRESS = 0x80;
    private static final int SECOND_LINE = 0x40;

    private final Hardware hardware;
    private final Hd44780Port port;
    private final Part part;
    private final Hardware.Output[] backlight;
    /** The code at each address of the display's memory. */
    private final int[] memory = new int[TEXT_ADDRESS];
    /** The character that each custom slot holds. */
    private final List<Integer> slots = new ArrayList<>(Collections.nCopies(CharacterRom.CUSTOM_SLOTS, 0));

    private List<String> shown = List.of();

    Hd44780(Hardware hardware, Wiring.Characters wiring) throws DeployException {
        this.hardware = hardware;
        part = wiring.part();
        port = new Hd44780Port(hardware, wiring.connection());
        backlight = hardware.outputs(wiring.backlight(), false);
        initialise();
    }

    /** Three requests for eight bits reach that mode from any state, even with half a byte sent. */
    private void initialise() throws DeployException {
        port.rest();
        hardware.pause(POWER_UP_NANOS);
        for (long wait : new long[] {WAKE_NANOS, SECOND_WAKE_NANOS, WAKE_NANOS}) {
            port.cycle(false, EIGHT_BIT);
            hardware.pause(wait);
        }
        if (!port.isEightBit()) {
            port.cycle(false, FOUR_BIT);
            hardware.pause(INSTRUCTION_NANOS);
        }
        write(false, (port.isEightBit() ? EIGHT_BIT : FOUR_BIT) | (part == Part.CHAR20X1 ? 0 : TWO_LINES));
        write(false, DISPLAY_OFF);
        clear();
        write(false, ENTRY_RIGHTWARDS);
        write(false, DISPLAY_ON);
    }

    @Override
    public void show(Face face, BacklightCode code, int level) throws DeployException {
        if (face instanceof Face.Characters text && !text.lines().equals(shown)) {
            shown = text.lines();
            learn(CharacterRom.lacking(shown));
            writeChanges();
        }
        int lit = ChainPicture.lit(part.lamp().light(code));
        for (int led = 0; led < backlight.length; led++) {
            backlight[led].set(backlight.length == 1 ? lit != 0 : (lit >> led & 1) != 0);
        }
    }

    @Override
    public void clear() throws DeployException {
        port.write(false, CLEAR);
        hardware.pause(CLEAR_NANOS);
        Arrays.fill(memory, ' ');
        shown = List.of();
        for (Hardware.Output led : backlight) {
            led.set(false);
        }
    }

    private void learn(List<Integer> needed) throws DeployException {
        for (Integer character : needed) {
            // A slot that was never used goes first: changing another alters the old text while it still shows.
            OptionalInt free = IntStream.concat(IntStream.of(slots.indexOf(0)), IntStream.range(0, slots.size()))
                    .filter(slot -> slot >= 0 && !needed.contains(slots.get(slot)))
                    .findFirst();
            Optional<Bitmap> glyph = CharacterGlass.glyph(character);
            if (!slots.contains(character) && free.isPresent() && glyph.isPresent()) {
                slots.set(free.getAsInt(), character);
                write(false, GLYPH_ADDRESS | free.getAsInt() << 3);
                for (int y = 0; y < glyph.get().size().height(); y++) {
                    int dots = 0;
                    for (int x = 0; x < glyph.get().size().width(); x++) {
                        dots = dots << 1 | (glyph.get().ink(x, y) ? 1 : 0);
                    }
                    write(true, dots);
                }
            }
        }
    }

    private void writeChanges() throws DeployException {
        int cursor = -1;
        for (int line = 0; line < shown.size(); line++) {
            int[] characters = shown.get(line).codePoints().toArray();
            for (int column = 0; column < characters.length; column++) {
                int slot = slots.indexOf(characters[column]);
                int code = CharacterRom.code(characters[column]).orElse(slot < 0 ? '?' : slot);
                int address = address(line, column);
                if (memory[address] != code) {
                    if (address != cursor) {
                        write(false, TEXT_ADDRESS | address);
                    }
                    write(true, code);
                    memory[address] = code;
                    cursor = address + 1;
                }
            }
        }
    }

    /** The controller has two lines: a 16x1 shows them side by side, and a 20x4 folds each of them. */
    private int address(int line, int column) {
        return part == Part.CHAR16X1
                ? column / 8 * SECOND_LINE + column % 8
                : line % 2 * SECOND_LINE + line / 2 * part.size().width() + column;
    }

    private void write(boolean data, int value) throws DeployException {
        port.write(data, value);
        hardware.pause(INSTRUCTION_NANOS);
    }
}
