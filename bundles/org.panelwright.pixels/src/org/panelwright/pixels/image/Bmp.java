package org.panelwright.pixels.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.source.Source;

/**
 * Decodes a BMP. The JDK's reader knows only some of the seven header versions and trusts their size fields, so it is
 * given the same palette and pixels under a plain header.
 */
final class Bmp {
    private static final int FILE_HEADER = 14;
    private static final int CORE_HEADER = 12;
    private static final int INFO_HEADER = 40;
    private static final int V4_HEADER = 108;
    private static final Set<Integer> HEADERS = Set.of(CORE_HEADER, 16, INFO_HEADER, 52, 56, 64, V4_HEADER, 124);
    private static final int UNCOMPRESSED = 0;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int BIT_FIELDS = 3;
    private static final int ALPHA_BIT_FIELDS = 6;
    private static final int SRGB = 0x73524742;

    private final Source source;
    private final ByteBuffer file;
    private final int header;
    private final int width;
    private final int height;
    private final int depth;
    private final int compression;

    private Bmp(Source source) throws PictureException {
        this.source = source;
        file = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        header = file.position(Math.min(FILE_HEADER, file.limit())).getInt();
        if (!HEADERS.contains(header)) {
            throw source.corrupt("has a damaged BMP header");
        }
        width = header == CORE_HEADER ? file.getChar() : file.getInt();
        height = header == CORE_HEADER ? file.getChar() : file.getInt();
        depth = file.getInt() >>> 16;
        compression = header < INFO_HEADER ? UNCOMPRESSED : file.getInt();
    }

    static Plane decode(Source source) throws IOException, PictureException {
        return new Bmp(source).decode();
    }

    private Plane decode() throws IOException, PictureException {
        Decoder.checkSize(source, width, Math.abs((long) height));
        boolean known = switch (compression) {
            case UNCOMPRESSED -> Set.of(1, 2, 4, 8, 16, 24, 32).contains(depth);
            case RLE8 -> depth == 8;
            case RLE4 -> depth == 4;
            case BIT_FIELDS, ALPHA_BIT_FIELDS -> depth == 16 || depth == 32;
            default -> false;
        };
        if (!known) {
            throw source.unsupported(
                    "is a kind of BMP that is not supported (" + depth + " bits, compression " + compression + ")",
                    "save it as PNG");
        }
        Plane plane = Plane.of(Decoder.image("bmp", restated()));
        // A negative height puts the top row first.
        return height < 0 ? plane.upright(4) : plane;
    }

    private byte[] restated() throws PictureException {
        byte[] pixels = depth == 2 ? widened(pixels()) : pixels();
        int plainDepth = depth == 2 ? 8 : depth;
        boolean masked = compression == BIT_FIELDS || compression == ALPHA_BIT_FIELDS;
        int plainHeader = masked ? V4_HEADER : INFO_HEADER;
        int colours = depth <= 8 ? 1 << plainDepth : 0;
        int offset = FILE_HEADER + plainHeader + 4 * colours;
        ByteBuffer plain = ByteBuffer.allocate(offset + pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        plain.put(source.bytes(), 0, 2).putInt(plain.limit()).putInt(0).putInt(offset);
        plain.putInt(plainHeader).putInt(width).putInt(Math.abs(height)).putInt(plainDepth << 16 | 1);
        plain.putInt(masked ? BIT_FIELDS : compression).putInt(pixels.length);
        int masks = FILE_HEADER + INFO_HEADER;
        if (masked) {
            int alpha = header >= 56 || compression == ALPHA_BIT_FIELDS ? file.getInt(masks + 12) : 0;
            plain.position(masks).put(source.bytes(), masks, 12).putInt(alpha).putInt(SRGB);
        }
        int entry = header == CORE_HEADER ? 3 : 4;
        int stored = Math.min(colours, (pixelOffset() - FILE_HEADER - header) / entry);
        if (colours > 0 && stored == 0) {
            throw source.corrupt("has no palette");
        }
        for (int i = 0; i < stored; i++) {
            plain.put(masks + 4 * i, source.bytes(), FILE_HEADER + header + entry * i, 3);
        }
        return plain.put(offset, pixels).array();
    }

    /** The JDK's reader lacks two bits a pixel, so each pixel gets a byte. */
    private byte[] widened(byte[] packed) {
        int rows = Math.abs(height);
        int stride = (width + 3) / 4 * 4;
        byte[] wide = new byte[stride * rows];
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < width; x++) {
                wide[y * stride + x] = (byte) (packed[y * (packed.length / rows) + x / 4] >> 6 - x % 4 * 2 & 3);
            }
        }
        return wide;
    }

    private int pixelOffset() {
        return file.getInt(10);
    }

    private byte[] pixels() throws PictureException {
        if (pixelOffset() < FILE_HEADER + header) {
            throw source.corrupt("has a damaged BMP header");
        }
        int present = file.limit() - pixelOffset();
        boolean runs = compression == RLE8 || compression == RLE4;
        int stride = (width * depth + 31) / 32 * 4;
        int length = runs ? present : stride * Math.abs(height);
        // Some writers leave the padding off the last row.
        int needed = runs ? Math.max(2, file.getInt(34)) : length - stride + (width * depth + 7) / 8;
        if (present < needed) {
            throw source.truncated();
        }
        return Arrays.copyOfRange(source.bytes(), pixelOffset(), pixelOffset() + length);
    }
}
