package org.panelwright.deploy.gpio.driver;

import java.util.Arrays;
import java.util.List;
import org.panelwright.machine.Face;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Rgb;

/** All that a chain of 36x24 modules shows, as one array of a fixed size that can be copied or piped as it is. */
public final class ChainPicture {
    static final int ROWS = 24;
    static final int ROW_BYTES = 5;

    private static final int WIDTH = 36;
    private static final int MOST_PHASES = 3;
    private static final int PHASE_BYTES = ROWS * ROW_BYTES;
    /** Each module has its lit LEDs, the number of its last phase, and then the phases. */
    private static final int HEADER = 2;

    private static final int MODULE_BYTES = HEADER + MOST_PHASES * PHASE_BYTES;

    private final byte[] bytes;
    private final Face[] faces;

    public ChainPicture(int modules) {
        bytes = new byte[modules * MODULE_BYTES];
        faces = new Face[modules];
    }

    /** A bit for each LED that is on: red lowest, then green and blue. */
    static int lit(Rgb light) {
        return (light.red() > 0 ? 1 : 0) | (light.green() > 0 ? 2 : 0) | (light.blue() > 0 ? 4 : 0);
    }

    /** The array itself. */
    public byte[] bytes() {
        return bytes;
    }

    /** Tells whether that changed anything. */
    public boolean put(int module, Face face, Rgb light) {
        int start = module * MODULE_BYTES;
        boolean changed = bytes[start] != lit(light);
        bytes[start] = (byte) lit(light);
        if (face.equals(faces[module])) {
            return changed;
        }
        faces[module] = face;
        List<Bitmap> phases =
                face instanceof Face.Graphic graphic && !graphic.greyPhases().isEmpty()
                        ? graphic.greyPhases()
                        : List.of(face.bitmap());
        int count = Math.min(phases.size(), MOST_PHASES);
        bytes[start + 1] = (byte) (count - 1);
        for (int phase = 0; phase < count; phase++) {
            pack(phases.get(phase), start + HEADER + phase * PHASE_BYTES);
        }
        return true;
    }

    /** Four unused bits go first, then the row from right to left. */
    private void pack(Bitmap bitmap, int start) {
        Arrays.fill(bytes, start, start + PHASE_BYTES, (byte) 0);
        for (int y = 0; y < ROWS; y++) {
            for (int x = 0; x < WIDTH; x++) {
                if (bitmap.ink(x, y)) {
                    bytes[start + (y + 1) * ROW_BYTES - 1 - x / 8] |= (byte) (1 << x % 8);
                }
            }
        }
    }

    int lit(int module) {
        return bytes[module * MODULE_BYTES];
    }

    /** One row of every module, the last module first. */
    void copyRow(long frame, int row, byte[] into) {
        for (int module = 0; module < faces.length; module++) {
            int start = module * MODULE_BYTES;
            int phase = (int) (frame % (bytes[start + 1] + 1));
            System.arraycopy(
                    bytes,
                    start + HEADER + phase * PHASE_BYTES + row * ROW_BYTES,
                    into,
                    (faces.length - 1 - module) * ROW_BYTES,
                    ROW_BYTES);
        }
    }
}
