package org.panelwright.pixels;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.panelwright.pixels.image.Artwork;
import org.panelwright.pixels.image.Decoder;
import org.panelwright.pixels.image.Fitting;
import org.panelwright.pixels.source.Source;

/** A user's BMP, PNG, GIF, JPEG or SVG file, decoded. Dark is ink; transparent is not. */
public final class ImageFile {
    private final Artwork artwork;

    private ImageFile(Artwork artwork) {
        this.artwork = artwork;
    }

    /** The content tells the format; the name does not. */
    public static ImageFile read(Path file) throws PictureException {
        return new ImageFile(Decoder.decode(Source.read(file, Source.Kind.IMAGE)));
    }

    public int frameCount() {
        return artwork.delays().size();
    }

    /** How long a frame shows, counting from 0. An image that does not say gets 100 ms, as in a browser. */
    public Duration delay(int frame) {
        return artwork.delays().get(frame);
    }

    public Size size() {
        return artwork.size();
    }

    public Bitmap toBitmap(int frame, Size area, ImageOptions options) throws PictureException {
        return toGreyPhases(frame, area, options, 2).get(0);
    }

    /** {@code levels - 1} bitmaps which, shown in quick turn, give that many levels from clear to full ink. */
    public List<Bitmap> toGreyPhases(int frame, Size area, ImageOptions options, int levels) throws PictureException {
        Objects.checkIndex(frame, frameCount());
        if (levels < 2 || levels > 256) {
            throw new IllegalArgumentException(levels + " levels of grey");
        }
        return Fitting.phases(artwork, frame, area, options, levels);
    }
}
