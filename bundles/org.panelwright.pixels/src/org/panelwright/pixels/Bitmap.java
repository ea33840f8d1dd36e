package org.panelwright.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An immutable black-and-white picture. A set pixel is ink: dark on the lit display. */
public final class Bitmap {
    /** Says which pixels of a new bitmap are ink. */
    @FunctionalInterface
    public interface Ink {
        boolean at(int x, int y);
    }

    private final Size size;
    private final long[] bits;
    private final int hash;

    private Bitmap(Size size, long[] bits) {
        this.size = size;
        this.bits = bits;
        this.hash = 31 * Arrays.hashCode(bits) + size.width();
    }

    public static Bitmap of(Size size, Ink ink) {
        long[] bits = new long[(size.width() * size.height() + 63) / 64];
        int index = 0;
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++, index++) {
                if (ink.at(x, y)) {
                    bits[index >> 6] |= 1L << index;
                }
            }
        }
        return new Bitmap(size, bits);
    }

    public static Bitmap blank(Size size) {
        return of(size, (x, y) -> false);
    }

    /** Reads rows in which {@code #} is ink. The longest row gives the width. */
    public static Bitmap fromRows(List<String> rows) {
        int width = rows.stream().mapToInt(String::length).max().orElse(0);
        return of(
                new Size(width, rows.size()),
                (x, y) -> x < rows.get(y).length() && rows.get(y).charAt(x) == '#');
    }

    public Size size() {
        return size;
    }

    /** Pixels outside the bitmap are not ink. */
    public boolean ink(int x, int y) {
        if (x < 0 || y < 0 || x >= size.width() || y >= size.height()) {
            return false;
        }
        int index = y * size.width() + x;
        return (bits[index >> 6] & 1L << index) != 0;
    }

    public Bitmap inverted() {
        return of(size, (x, y) -> !ink(x, y));
    }

    /** This bitmap with the ink of {@code other} added, its top left corner at the given pixel. */
    public Bitmap overlay(Bitmap other, int left, int top) {
        return of(size, (x, y) -> ink(x, y) || other.ink(x - left, y - top));
    }

    /** The smallest part of this bitmap that holds all its ink. */
    public Bitmap trimmed() {
        int left = size.width();
        int top = size.height();
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                if (ink(x, y)) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x + 1);
                    bottom = y + 1;
                }
            }
        }
        return cropped(left, top, new Size(Math.max(0, right - left), Math.max(0, bottom - top)));
    }

    /** The part of the given size whose top left corner is the given pixel. */
    public Bitmap cropped(int left, int top, Size part) {
        return of(part, (x, y) -> ink(x + left, y + top));
    }

    /** One string a row, {@code #} for ink and {@code .} for none. */
    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < size.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < size.width(); x++) {
                row.append(ink(x, y) ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bitmap that && size.equals(that.size) && Arrays.equals(bits, that.bits);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return String.join("\n", rows());
    }
}
