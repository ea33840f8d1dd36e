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
        long[] bits = room(size);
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
        return new Bitmap(size, room(size));
    }

    /** Reads rows in which {@code #} is ink. The longest row gives the width. */
    public static Bitmap fromRows(List<String> rows) {
        int width = rows.stream().mapToInt(String::length).max().orElse(0);
        return of(
                new Size(width, rows.size()),
                (x, y) -> x < rows.get(y).length() && rows.get(y).charAt(x) == '#');
    }

    private static long[] room(Size size) {
        return new long[(size.width() * size.height() + Long.SIZE - 1) / Long.SIZE];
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
        long[] joined = bits.clone();
        // Most of a picture is blank, so this goes from one inked pixel to the next.
        for (int word = 0; word < other.bits.length; word++) {
            for (long rest = other.bits[word]; rest != 0; rest &= rest - 1) {
                int index = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                int x = left + index % other.size.width();
                int y = top + index / other.size.width();
                if (x >= 0 && y >= 0 && x < size.width() && y < size.height()) {
                    int target = y * size.width() + x;
                    joined[target >> 6] |= 1L << target;
                }
            }
        }
        return new Bitmap(size, joined);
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
