package org.panelwright.pixels.image;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalInt;
import javax.imageio.ImageReader;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;
import org.panelwright.pixels.source.Source;

/** Decodes a JPEG upright. The JDK's reader knows neither EXIF nor, in every release, CMYK. */
final class Jpeg {
    private static final int START_OF_SCAN = 0xDA;
    private static final int EXIF = 0xE1;
    private static final int ADOBE = 0xEE;
    private static final int ORIENTATION_TAG = 0x0112;
    private static final int YCCK = 2;

    private final Source source;
    private int orientation = 1;
    private int components;
    private OptionalInt adobeTransform = OptionalInt.empty();
    private boolean damaged;

    private Jpeg(Source source) {
        this.source = source;
    }

    static Plane decode(Source source) throws IOException, PictureException {
        Jpeg jpeg = new Jpeg(source);
        jpeg.readHeaders();
        return Decoder.read("jpeg", source.bytes(), jpeg::pixels).upright(jpeg.orientation);
    }

    private void readHeaders() throws PictureException {
        ByteBuffer bytes = ByteBuffer.wrap(source.bytes());
        int at = 2;
        for (int marker = 0; marker != START_OF_SCAN; ) {
            if (at + 12 > bytes.limit()) {
                throw source.truncated();
            }
            marker = bytes.get(at + 1) & 0xFF;
            if (bytes.get(at) != (byte) 0xFF || marker == 0xFF) {
                marker = 0;
                at++;
                continue;
            }
            if (marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xCC) {
                Decoder.checkSize(source, bytes.getChar(at + 7), bytes.getChar(at + 5));
                if (marker > 0xC2 || bytes.get(at + 4) != 8) {
                    throw source.unsupported(
                            "is a lossless, arithmetic or 12-bit JPEG", "save it as PNG or as an ordinary JPEG");
                }
                components = bytes.get(at + 9);
            } else if (marker == EXIF && source.has(at + 4, "Exif\0\0")) {
                orientation = orientation(bytes.slice(at + 10, bytes.limit() - at - 10));
            } else if (marker == ADOBE && source.has(at + 4, "Adobe")) {
                adobeTransform = OptionalInt.of(bytes.get(at + 15));
            }
            at += 2 + bytes.getChar(at + 2);
        }
        while (bytes.getChar(Math.min(at, bytes.limit() - 2)) != 0xFFD9) {
            if (++at >= bytes.limit()) {
                throw source.truncated();
            }
        }
    }

    private static int orientation(ByteBuffer tiff) {
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getChar(directory); i++) {
                int entry = directory + 2 + 12 * i;
                if (tiff.getChar(entry) == ORIENTATION_TAG) {
                    return tiff.getChar(entry + 8);
                }
            }
            return 1;
        } catch (IndexOutOfBoundsException e) {
            // Viewers show a photograph whose EXIF data is damaged as it is stored.
            return 1;
        }
    }

    private Plane pixels(ImageReader reader) throws IOException, PictureException {
        // The reader fills in what it cannot decode with grey, and only warns.
        reader.addIIOReadWarningListener(
                (from, warning) -> damaged |= warning.startsWith("Corrupt") && !warning.contains("extraneous"));
        Plane plane = components == 4 ? fromInks(reader.readRaster(0, null)) : Plane.of(reader.read(0));
        if (damaged) {
            throw source.corrupt("is damaged and cannot be decoded");
        }
        return plane;
    }

    private Plane fromInks(Raster raster) {
        Plane plane = Plane.blank(new Size(raster.getWidth(), raster.getHeight()));
        int[] inks = new int[4];
        for (int y = 0; y < raster.getHeight(); y++) {
            for (int x = 0; x < raster.getWidth(); x++) {
                raster.getPixel(x, y, inks);
                int colour = adobeTransform.orElse(0) == YCCK
                        ? Plane.BLACK - inks[0]
                        : (299 * inks[0] + 587 * inks[1] + 114 * inks[2]) / 1000;
                // Adobe's files, which are nearly all, store 255 for no ink.
                int light = adobeTransform.isPresent()
                        ? colour * inks[3]
                        : (Plane.BLACK - colour) * (Plane.BLACK - inks[3]);
                plane.set(x, y, Plane.BLACK - light / Plane.BLACK);
            }
        }
        return plane;
    }
}
