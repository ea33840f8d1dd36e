package org.panelwright.pixels.image;

import java.time.Duration;
import java.util.List;
import org.panelwright.pixels.Size;

/** An image made of pixels. */
record Frames(List<Plane> planes, List<Duration> delays) implements Artwork {
    static Frames still(Plane plane) {
        return new Frames(List.of(plane), List.of(DEFAULT_DELAY));
    }

    @Override
    public Size size() {
        return planes.get(0).size();
    }

    @Override
    public boolean isPixelArt(int frame) {
        return planes.get(frame).hasFewTones();
    }

    @Override
    public Patch sample(int frame, Size scaled, int left, int top, Size window) {
        return Patch.of(planes.get(frame), scaled, left, top, window);
    }
}
