package org.panelwright.deploy.gpio.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** An LCD 64x32 module at its pins, after sections 3 to 6 of its application note. It fails on a broken timing rule. */
public final class Lcd64x32Model {
    private static final long SHORTEST_PERIOD = 125;

    private final List<String> commands = new ArrayList<>();
    private final List<List<String>> pictures = new ArrayList<>();
    private final List<Integer> received = new ArrayList<>();
    private int bits;
    private int bitCount;
    private long lastFall = -SHORTEST_PERIOD;

    public Lcd64x32Model(Trace trace, String sck, String sdi, String ss) {
        trace.play((edge, levels) -> {
            if (edge.rises(ss)) {
                assertTrue(received.isEmpty() && bitCount == 0, "SS rose in the middle of a command");
            } else if (edge.falls(sck) && !levels.high(ss)) {
                assertTrue(edge.time() - lastFall >= SHORTEST_PERIOD, "the clock is over 8 MHz");
                assertTrue(
                        edge.time() - levels.since(sdi) >= SHORTEST_PERIOD / 4,
                        "data is not stable at the falling edge");
                lastFall = edge.time();
                take(levels.high(sdi));
            } else if (edge.signal().equals(sdi)) {
                assertTrue(edge.time() > lastFall, "data changes at the falling edge");
            }
        });
    }

    /** As "image", or as two bytes in hexadecimal. */
    public List<String> commands() {
        return commands;
    }

    public List<List<String>> pictures() {
        return pictures;
    }

    private void take(boolean bit) {
        bits = bits << 1 & 0xFF | (bit ? 1 : 0);
        bitCount = (bitCount + 1) % 8;
        if (bitCount != 0
                || received.isEmpty() && !Set.of(0x55, 0x40, 0x41, 0x5E).contains(bits)) {
            return;
        }
        received.add(bits);
        if (received.size() == 257) {
            commands.add("image");
            pictures.add(IntStream.range(0, 32).mapToObj(this::row).toList());
            received.clear();
        } else if (received.size() == 2 && received.get(0) != 0x55) {
            commands.add("%02X %02X".formatted(received.get(0), received.get(1)));
            received.clear();
        }
    }

    /** The note's table: byte 8 is at the left of the first row and byte 1 at its right, each from D0 to D7. */
    private String row(int y) {
        StringBuilder row = new StringBuilder();
        for (int number = 8 * y + 8; number > 8 * y; number--) {
            for (int d = 0; d <= 7; d++) {
                row.append((received.get(number) >> d & 1) == 1 ? '#' : '.');
            }
        }
        return row.toString();
    }
}
