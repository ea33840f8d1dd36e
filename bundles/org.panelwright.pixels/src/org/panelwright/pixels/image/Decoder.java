package org.panelwright.pixels.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.source.Source;

/** Tells an image's format from its first bytes, and turns every failure of a decoder into a message. */
public final class Decoder {
    private static final int LONGEST_SIDE = 16_384;
    private static final int MOST_MEGAPIXELS = 64;

    /** What to take from one of the JDK's readers, which OSGi finds as a plain class path does. */
    @FunctionalInterface
    interface Reading<T> {
        T from(ImageReader reader) throws IOException, PictureException;
    }

    private Decoder() {}

    public static Artwork decode(Source source) throws PictureException {
        Headless.ensure();
        try {
            return byContent(source);
        } catch (IOException | RuntimeException e) {
            // The decoders answer damage with all manner of unchecked exceptions.
            boolean ranOut = e instanceof EOFException
                    || e.getCause() instanceof EOFException
                    || e instanceof BufferUnderflowException;
            throw ranOut ? source.truncated() : source.corrupt("is damaged and cannot be decoded");
        } catch (OutOfMemoryError e) {
            throw source.tooLarge("needs more memory than there is", "scale it down");
        } catch (LinkageError e) {
            throw source.unsupported("needs imaging libraries that this Java runtime lacks", "install a full JDK 17");
        }
    }

    private static Artwork byContent(Source source) throws IOException, PictureException {
        if (source.has(0, "BM")) {
            return Frames.still(Bmp.decode(source));
        }
        if (source.has(0, "\u0089PNG")) {
            return Frames.still(png(source));
        }
        if (source.has(0, "GIF8")) {
            return Gif.decode(source);
        }
        if (source.has(0, "\u00FF\u00D8\u00FF")) {
            return Frames.still(Jpeg.decode(source));
        }
        if (Svg.isMarkup(source)) {
            return Svg.decode(source);
        }
        if (source.has(0, "version https://git-lfs")) {
            throw source.unsupported("is a Git LFS pointer, not the image itself", "run 'git lfs pull'");
        }
        throw unknown(source);
    }

    static PictureException unknown(Source source) {
        String what = "is not a BMP, PNG, GIF, JPEG or SVG file";
        if (source.has(8, "WEBP")) {
            what = "is a WebP file, which is not supported";
        } else if (source.has(0, "II*\0") || source.has(0, "MM\0*")) {
            what = "is a TIFF file, which is not supported";
        } else if (source.has(4, "ftyp")) {
            what = "is a HEIF, AVIF or video file, which is not supported";
        }
        return source.unsupported(what, "save it as PNG");
    }

    /** The JDK's reader ignores checksums, so it would draw a damaged file wrongly without a word. */
    private static Plane png(Source source) throws IOException, PictureException {
        ByteBuffer bytes = ByteBuffer.wrap(source.bytes());
        if (bytes.limit() < 24) {
            throw source.truncated();
        }
        checkSize(source, bytes.getInt(16), bytes.getInt(20));
        int chunk = 8;
        while (!source.has(chunk + 4, "IEND")) {
            if (chunk + 12 > bytes.limit()
                    || Integer.toUnsignedLong(bytes.getInt(chunk)) > bytes.limit() - chunk - 12) {
                throw source.truncated();
            }
            int length = bytes.getInt(chunk);
            CRC32 checksum = new CRC32();
            checksum.update(source.bytes(), chunk + 4, length + 4);
            boolean critical = Character.isUpperCase(bytes.get(chunk + 4) & 0xFF);
            if (critical && (int) checksum.getValue() != bytes.getInt(chunk + 8 + length)) {
                throw source.corrupt("is damaged: a checksum is wrong");
            }
            chunk += length + 12;
        }
        return Plane.of(image("png", source.bytes()));
    }

    static void checkSize(Source source, long width, long height) throws PictureException {
        if (width <= 0 || height <= 0) {
            throw source.corrupt("has no width or no height");
        }
        if (width > LONGEST_SIDE || height > LONGEST_SIDE || width * height > MOST_MEGAPIXELS * 1_000_000L) {
            throw source.tooLarge(
                    "is " + width + "x" + height + " pixels, past the limit of " + LONGEST_SIDE + " a side and "
                            + MOST_MEGAPIXELS + " million in all",
                    "scale it down");
        }
    }

    static BufferedImage image(String format, byte[] bytes) throws IOException, PictureException {
        return read(format, bytes, reader -> reader.read(0));
    }

    static <T> T read(String format, byte[] bytes, Reading<T> reading) throws IOException, PictureException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(stream, false, true);
            return reading.from(reader);
        } finally {
            reader.dispose();
        }
    }
}
