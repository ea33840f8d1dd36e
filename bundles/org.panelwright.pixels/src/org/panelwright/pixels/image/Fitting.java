package org.panelwright.pixels.image;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Fit;
import org.panelwright.pixels.ImageOptions;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;

/** Brings a frame of an image to the size of a display. */
public final class Fitting {
    private Fitting() {}

    public static List<Bitmap> phases(Artwork artwork, int frame, Size area, ImageOptions options, int levels)
            throws PictureException {
        int count = levels - 1;
        if (area.width() == 0 || area.height() == 0) {
            return Collections.nCopies(count, Bitmap.blank(area));
        }
        Size scaled = scaled(artwork, frame, area, options.fit());
        Size window = new Size(Math.min(scaled.width(), area.width()), Math.min(scaled.height(), area.height()));
        Alignment alignment = options.alignment();
        int[] level = artwork.sample(
                        frame, scaled, -alignment.left(scaled, window), -alignment.top(scaled, window), window)
                .levels(count, options.dither());
        // Neighbours take their turns at different times, so that a grey area does not flash as a whole.
        return IntStream.range(0, count)
                .mapToObj(phase -> Bitmap.of(window, (x, y) -> (phase + x + y) % count < level[y * window.width() + x]))
                .map(bitmap -> alignment.place(bitmap, area))
                .toList();
    }

    private static Size scaled(Artwork artwork, int frame, Size area, Fit fit) {
        Size size = artwork.proportions();
        if (fit == Fit.NONE || fit == Fit.STRETCH) {
            return fit == Fit.NONE ? artwork.size() : area;
        }
        double across = (double) area.width() / size.width();
        double down = (double) area.height() / size.height();
        double factor = fit == Fit.CONTAIN ? Math.min(across, down) : Math.max(across, down);
        if (factor > 1 && artwork.isPixelArt(frame)) {
            factor = fit == Fit.CONTAIN ? Math.floor(factor) : Math.ceil(factor);
        }
        return new Size((int) Math.max(1, Math.round(size.width() * factor)), (int)
                Math.max(1, Math.round(size.height() * factor)));
    }
}
