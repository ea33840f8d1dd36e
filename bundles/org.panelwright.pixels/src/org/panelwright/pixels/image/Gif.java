package org.panelwright.pixels.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageReader;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;
import org.panelwright.pixels.source.Source;

/** Decodes a GIF into whole frames. Its blocks are walked first, so that limits hold before any pixel is decoded. */
final class Gif {
    private static final int MOST_FRAMES = 4096;
    private static final int MOST_MEGAPIXELS = 256;
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2C;
    private static final int TRAILER = 0x3B;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int RESTORE_BACKGROUND = 2;
    private static final int RESTORE_PREVIOUS = 3;

    private record Frame(int left, int top, Size size, int disposal, Duration delay) {}

    private Gif() {}

    static Artwork decode(Source source) throws IOException, PictureException {
        ByteBuffer bytes = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        skip(bytes, 6);
        int width = bytes.getChar();
        int height = bytes.getChar();
        int flags = bytes.get();
        skip(bytes, 2 + paletteLength(flags));
        List<Frame> frames = frames(bytes, source);
        for (Frame frame : frames) {
            width = Math.max(width, frame.left + frame.size.width());
            height = Math.max(height, frame.top + frame.size.height());
        }
        Decoder.checkSize(source, width, height);
        if ((long) width * height * frames.size() > MOST_MEGAPIXELS * 1_000_000L) {
            throw source.tooLarge(
                    "is past the limit of " + MOST_MEGAPIXELS + " million pixels in all its frames",
                    "scale it down or drop frames");
        }
        Size size = new Size(width, height);
        return new Frames(
                Decoder.read("gif", source.bytes(), reader -> compose(reader, frames, size)),
                frames.stream().map(Frame::delay).toList());
    }

    private static List<Frame> frames(ByteBuffer bytes, Source source) throws PictureException {
        List<Frame> frames = new ArrayList<>();
        int disposal = 0;
        int hundredths = 0;
        for (int block = bytes.get(); block != TRAILER; block = bytes.get()) {
            if (block == IMAGE) {
                Duration delay = hundredths == 0 ? Artwork.DEFAULT_DELAY : Duration.ofMillis(10L * hundredths);
                frames.add(new Frame(
                        bytes.getChar(), bytes.getChar(), new Size(bytes.getChar(), bytes.getChar()), disposal, delay));
                skip(bytes, paletteLength(bytes.get()) + 1);
                disposal = 0;
                hundredths = 0;
            } else if (block != EXTENSION) {
                throw source.corrupt("is damaged and cannot be decoded");
            } else if ((bytes.get() & 0xFF) == GRAPHIC_CONTROL) {
                int control = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN).getInt();
                disposal = control >> 10 & 7;
                hundredths = control >>> 16;
            }
            for (int length = bytes.get() & 0xFF; length > 0; length = bytes.get() & 0xFF) {
                skip(bytes, length);
            }
            if (frames.size() > MOST_FRAMES) {
                throw source.tooLarge("has more frames than the limit of " + MOST_FRAMES, "drop some frames");
            }
        }
        if (frames.isEmpty()) {
            throw source.corrupt("has no frames");
        }
        return frames;
    }

    private static int paletteLength(int flags) {
        return (flags & 0x80) == 0 ? 0 : 6 << (flags & 7);
    }

    private static void skip(ByteBuffer bytes, int count) {
        if (count > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        bytes.position(bytes.position() + count);
    }

    private static List<Plane> compose(ImageReader reader, List<Frame> frames, Size size) throws IOException {
        List<Plane> planes = new ArrayList<>();
        Plane ground = Plane.blank(size);
        for (Frame frame : frames) {
            BufferedImage image = reader.read(planes.size());
            Plane shown = ground.copy();
            for (int y = 0; y < image.getHeight(); y++) {
                for (int x = 0; x < image.getWidth(); x++) {
                    int argb = image.getRGB(x, y);
                    if (argb >>> 24 != 0) {
                        shown.set(frame.left + x, frame.top + y, Plane.darknessOf(argb));
                    }
                    if (frame.disposal != RESTORE_PREVIOUS) {
                        // As in browsers, the background that is restored is transparent.
                        int kept = frame.disposal == RESTORE_BACKGROUND ? 0 : shown.at(frame.left + x, frame.top + y);
                        ground.set(frame.left + x, frame.top + y, kept);
                    }
                }
            }
            planes.add(shown);
        }
        return planes;
    }
}
