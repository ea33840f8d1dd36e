package org.panelwright.pixels.encode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Size;

/** Writes PNG files. ImageIO could too, but starting AWT takes longer than rendering a whole design. */
public final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int GREY = 0;
    private static final int RGB_ALPHA = 6;
    private static final int NO_FILTER = 0;

    private Png() {}

    public static byte[] of(Bitmap bitmap) {
        return file(bitmap.size(), 1, GREY, y -> whiteBits(bitmap, y));
    }

    public static byte[] of(Raster raster) {
        return file(raster.size(), 8, RGB_ALPHA, y -> {
            ByteBuffer row = ByteBuffer.allocate(4 * raster.width());
            for (int x = 0; x < raster.width(); x++) {
                row.putInt(Integer.rotateLeft(raster.pixel(x, y), 8));
            }
            return row.array();
        });
    }

    /** A row as PNG and BMP both pack it: leftmost pixel in the highest bit, 0 for black. */
    public static byte[] whiteBits(Bitmap bitmap, int y) {
        byte[] row = new byte[(bitmap.size().width() + 7) / 8];
        for (int x = 0; x < bitmap.size().width(); x++) {
            row[x / 8] |= bitmap.ink(x, y) ? 0 : 0x80 >> x % 8;
        }
        return row;
    }

    private static byte[] file(Size size, int depth, int colourType, IntFunction<byte[]> rows) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(data)) {
            for (int y = 0; y < size.height(); y++) {
                deflater.write(NO_FILTER);
                deflater.write(rows.apply(y));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer header = ByteBuffer.allocate(13).putInt(size.width()).putInt(size.height());
        header.put((byte) depth).put((byte) colourType);
        ByteBuffer file = ByteBuffer.allocate(Long.BYTES + 3 * 12 + header.limit() + data.size())
                .putLong(SIGNATURE);
        chunk(file, "IHDR", header.array());
        chunk(file, "IDAT", data.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    private static void chunk(ByteBuffer file, String type, byte[] content) {
        int start = file.putInt(content.length).position();
        file.put(type.getBytes(StandardCharsets.US_ASCII)).put(content);
        CRC32 checksum = new CRC32();
        checksum.update(file.array(), start, file.position() - start);
        file.putInt((int) checksum.getValue());
    }
}
