package org.panelwright.deploy.gpio.driver;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Bitmap;

/** The 256 bytes of each 64x32 picture. Packing them is most of the host's share of an update, so it is done ahead, in idle moments. */
final class ImageBytes {
    static final int LENGTH = 256;

    private static final int ROW_BYTES = 8;
    private static final int MOST_KEPT = 16_384;
    private static final int PACKED_A_MOMENT = 4;

    private final Map<Bitmap, byte[]> packed = new IdentityHashMap<>();
    private Iterator<Bitmap> ahead = Collections.emptyIterator();

    /** Forgets the pictures of the design before. */
    void expect(Machine machine) {
        packed.clear();
        ahead = machine.looks().states().stream()
                .flatMap(variants -> variants.looks().entrySet().stream())
                .filter(look -> look.getKey().part() == Part.LCD64X32)
                .flatMap(look -> look.getValue().frames().stream())
                .map(frame -> frame.face().bitmap())
                .limit(MOST_KEPT)
                .toList()
                .iterator();
    }

    void packAhead() {
        for (int i = 0; i < PACKED_A_MOMENT && ahead.hasNext(); i++) {
            packed.computeIfAbsent(ahead.next(), ImageBytes::pack);
        }
    }

    byte[] of(Bitmap bitmap) {
        byte[] known = packed.get(bitmap);
        return known == null ? pack(bitmap) : known;
    }

    /** A row goes from its right end to its left. */
    private static byte[] pack(Bitmap bitmap) {
        byte[] bytes = new byte[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            int left = (ROW_BYTES - 1 - i % ROW_BYTES) * Byte.SIZE;
            int bits = 0;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                bits |= bitmap.ink(left + bit, i / ROW_BYTES) ? 1 << bit : 0;
            }
            bytes[i] = (byte) bits;
        }
        return bytes;
    }
}
