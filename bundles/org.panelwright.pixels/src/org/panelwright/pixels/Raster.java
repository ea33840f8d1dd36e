package org.panelwright.pixels;

import java.util.Arrays;
import java.util.Objects;
import org.panelwright.pixels.encode.Png;

/** A mutable canvas of ARGB pixels, not premultiplied, that starts transparent. Drawing is clipped to it. */
public final class Raster {
    private static final int OPAQUE = 0xFF000000;

    private final int width;
    private final int height;
    private final int[] pixels;

    public Raster(int width, int height) {
        this(new Size(width, height));
    }

    public Raster(Size size) {
        width = size.width();
        height = size.height();
        pixels = new int[Math.multiplyExact(width, height)];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Size size() {
        return new Size(width, height);
    }

    /** The canvas itself, not a copy: row by row from the top. */
    public int[] pixels() {
        return pixels;
    }

    public int pixel(int x, int y) {
        return pixels[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)];
    }

    public void fill(Rgb colour) {
        fill(0, 0, width, height, colour);
    }

    public void fill(int left, int top, int across, int down, Rgb colour) {
        fill(left, top, across, down, OPAQUE | colour.packed());
    }

    /** Replaces the pixels of a rectangle, alpha and all. */
    public void fill(int left, int top, int across, int down, int argb) {
        int from = Math.max(0, left);
        int to = Math.min(width, left + across);
        for (int y = Math.max(0, top); y < Math.min(height, top + down) && from < to; y++) {
            Arrays.fill(pixels, y * width + from, y * width + to, argb);
        }
    }

    /** Lays another raster over this one, which shows through where the other is transparent. */
    public void blit(Raster other, int left, int top) {
        for (int y = Math.max(0, top); y < Math.min(height, top + other.height); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + other.width); x++) {
                pixels[y * width + x] = over(other.pixels[(y - top) * other.width + x - left], pixels[y * width + x]);
            }
        }
    }

    /** Paints each pixel of ink as a square of side {@code scale}. */
    public void draw(Bitmap bitmap, int left, int top, Rgb colour, int scale) {
        for (int y = 0; y < bitmap.size().height(); y++) {
            for (int x = 0; x < bitmap.size().width(); x++) {
                if (bitmap.ink(x, y)) {
                    fill(left + x * scale, top + y * scale, scale, scale, colour);
                }
            }
        }
    }

    public byte[] png() {
        return Png.of(this);
    }

    private static int over(int upper, int lower) {
        int cover = upper >>> 24;
        if (cover == 0 || cover == 0xFF) {
            return cover == 0 ? lower : upper;
        }
        int through = (lower >>> 24) * (0xFF - cover) / 0xFF;
        int result = cover + through << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            result |=
                    ((upper >> shift & 0xFF) * cover + (lower >> shift & 0xFF) * through) / (cover + through) << shift;
        }
        return result;
    }
}
