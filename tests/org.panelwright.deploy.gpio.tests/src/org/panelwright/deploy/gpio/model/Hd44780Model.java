package org.panelwright.deploy.gpio.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An HD44780 at its pins, after part 1 of the LCD FAQ. It fails on a broken timing rule. */
public final class Hd44780Model {
    /** How the controller was left before the driver started. */
    public enum Start {
        EIGHT_BIT,
        FOUR_BIT,
        /** The upper half of "home" has been sent, so that the next half starts the slowest instruction. */
        HALF_A_BYTE
    }

    private final int[] text = new int[128];
    private final int[] glyphs = new int[64];
    private final List<Long> strobes = new ArrayList<>();
    private boolean eightBit;
    private boolean twoLines;
    private boolean on;
    private boolean inGlyphs;
    private int step = -1;
    private int half;
    private int address;
    private int written;
    private long busyUntil = 15_000_000;
    private long lastRise = -1000;

    /** @param data the wires on DB4 to DB7, or on DB0 to DB7 */
    public Hd44780Model(Trace trace, Start start, String rs, String enable, List<String> data) {
        Arrays.fill(text, '?');
        eightBit = start == Start.EIGHT_BIT;
        half = start == Start.HALF_A_BYTE ? 0 : -1;
        trace.play((edge, levels) -> {
            long now = edge.time();
            if (edge.rises(enable)) {
                assertTrue(now - levels.since(rs) >= 140, "address setup time");
                assertTrue(now - lastRise >= 1000, "enable cycle time");
                lastRise = now;
            } else if (edge.falls(enable) && lastRise > 0) {
                assertTrue(now - lastRise >= 450, "enable pulse width");
                assertTrue(lastRise >= busyUntil, "written to while busy");
                int value = 0;
                for (int i = 0; i < data.size(); i++) {
                    assertTrue(now - levels.since(data.get(i)) >= 195, "data setup time");
                    value |= (levels.high(data.get(i)) ? 1 : 0) << 8 - data.size() + i;
                }
                strobe(now, levels.high(rs), value);
            } else if (!strobes.isEmpty() && (edge.signal().equals(rs) || data.contains(edge.signal()))) {
                assertTrue(now - strobes.get(strobes.size() - 1) >= 10 && !levels.high(enable), "hold time");
            }
        });
        assertTrue(
                strobes.get(1) - strobes.get(0) >= 4_100_000
                        && strobes.get(2) - strobes.get(1) >= 100_000
                        && strobes.get(3) - strobes.get(2) >= 4_100_000,
                "the initialisation's waits");
    }

    private void strobe(long now, boolean isData, int value) {
        strobes.add(now);
        if (!eightBit && half < 0) {
            half = value & 0xF0;
            return;
        }
        int whole = eightBit ? value : half | value >> 4;
        half = -1;
        busyUntil = now + (!isData && whole < 4 ? 1_640_000 : 40_000);
        if (isData) {
            (inGlyphs ? glyphs : text)[address] = whole;
            address = (address + step) & (inGlyphs ? 63 : 127);
            written++;
        } else {
            instruction(whole);
        }
    }

    private void instruction(int code) {
        if (code >= 0x40) {
            inGlyphs = code < 0x80;
            address = code & (inGlyphs ? 0x3F : 0x7F);
        } else if (code >= 0x20) {
            eightBit = (code & 0x10) != 0;
            twoLines = (code & 0x08) != 0;
        } else if (code >= 0x08) {
            assertEquals(0x08, code & ~0x04, "no cursor and no shift");
            on = (code & 0x04) != 0;
        } else if (code >= 0x04) {
            step = code == 0x06 ? 1 : -1;
        } else if (code == 0x01) {
            Arrays.fill(text, ' ');
            address = 0;
        }
    }

    /** The codes from an address as the FAQ prints it, 80H and up, a char each. */
    public String read(int from, int count) {
        assertTrue(on, "the display is on");
        return new String(text, from - 0x80, count);
    }

    public List<String> glyph(int code) {
        return IntStream.range(0, 8)
                .mapToObj(y -> Integer.toBinaryString(glyphs[8 * code + y] | 32)
                        .substring(1)
                        .replace('0', '.')
                        .replace('1', '#'))
                .toList();
    }

    public boolean hasTwoLines() {
        return twoLines;
    }

    public int bytesWritten() {
        return written;
    }
}
