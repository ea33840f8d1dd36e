package org.panelwright.pixels;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panelwright.pixels.encode.GifFrame;
import org.panelwright.pixels.encode.GifSequence;

/** Collects frames of one size into a GIF that loops for ever. */
public final class AnimatedGif {
    /** In hundredths of a second. Browsers slow anything shorter down to a tenth. */
    private static final int SHORTEST = 2;

    private static final int LONGEST = 0xFFFF;

    private final List<GifFrame> frames = new ArrayList<>();
    private final List<Duration> delays = new ArrayList<>();
    private Size size;
    private int[] latest;

    /** Copies the raster, so it may be drawn on again. A frame like the one before only lengthens that one. */
    public void add(Raster raster, Duration delay) {
        if (size != null && !size.equals(raster.size())) {
            throw new IllegalArgumentException("a frame of " + raster.size() + " among frames of " + size);
        }
        size = raster.size();
        if (Arrays.equals(latest, raster.pixels())) {
            delays.set(delays.size() - 1, delays.get(delays.size() - 1).plus(delay));
            return;
        }
        latest = raster.pixels().clone();
        frames.add(GifFrame.of(raster));
        delays.add(delay);
    }

    public byte[] bytes() {
        if (frames.isEmpty()) {
            throw new IllegalStateException("a GIF needs a frame");
        }
        List<GifSequence.Showing> showings = new ArrayList<>();
        // Rounding is carried from frame to frame, so that it does not add up.
        long owedMillis = 0;
        for (int i = 0; i < frames.size(); i++) {
            owedMillis += delays.get(i).toMillis();
            long hundredths = Math.max(SHORTEST, (owedMillis + 5) / 10);
            owedMillis = Math.max(-5, owedMillis - 10 * hundredths);
            for (; hundredths > 0; hundredths -= LONGEST) {
                showings.add(new GifSequence.Showing(frames.get(i), (int) Math.min(hundredths, LONGEST)));
            }
        }
        return GifSequence.encode(showings);
    }
}
