package org.panelwright.pixels.image;

import java.time.Duration;
import java.util.List;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;

/** A decoded image: pixels, or a drawing that can be rendered at any size. */
public interface Artwork {
    Duration DEFAULT_DELAY = Duration.ofMillis(100);

    Size size();

    /** A size of the image's exact shape, which {@link #size} may have rounded. */
    default Size proportions() {
        return size();
    }

    /** One for each frame. */
    List<Duration> delays();

    /** Whether enlarging it by anything but a whole number would spoil it. */
    boolean isPixelArt(int frame);

    /** The part at {@code left} and {@code top}, of size {@code window}, of the frame brought to size {@code scaled}. */
    Patch sample(int frame, Size scaled, int left, int top, Size window) throws PictureException;
}
