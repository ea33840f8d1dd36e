package org.panelwright.authoring.drawing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** What each drawing tool makes of a bitmap. Whatever falls outside it is left out. */
public final class Strokes {
    private Strokes() {}

    /** A line without gaps; the same pixels from either end. */
    public static Bitmap line(Bitmap bitmap, Dot from, Dot to, boolean ink) {
        int steps = Math.max(1, Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())));
        Set<Dot> dots = new HashSet<>();
        for (int i = 0; i <= steps; i++) {
            dots.add(new Dot(between(from.x(), to.x(), i, steps), between(from.y(), to.y(), i, steps)));
        }
        return paint(bitmap, (x, y) -> dots.contains(new Dot(x, y)), ink);
    }

    private static int between(int from, int to, int step, int steps) {
        return Math.floorDiv(2 * (from * (steps - step) + to * step) + steps, 2 * steps);
    }

    public static Bitmap rectangle(Bitmap bitmap, Dot corner, Dot opposite, boolean filled, boolean ink) {
        int left = Math.min(corner.x(), opposite.x());
        int right = Math.max(corner.x(), opposite.x());
        int top = Math.min(corner.y(), opposite.y());
        int bottom = Math.max(corner.y(), opposite.y());
        return paint(
                bitmap,
                (x, y) -> x >= left
                        && x <= right
                        && y >= top
                        && y <= bottom
                        && (filled || x == left || x == right || y == top || y == bottom),
                ink);
    }

    /** Fills the area around {@code seed}. It does not leak through a diagonal line. */
    public static Bitmap fill(Bitmap bitmap, Dot seed, boolean ink) {
        Set<Dot> area = new HashSet<>();
        Deque<Dot> pending = new ArrayDeque<>(List.of(seed));
        while (!pending.isEmpty()) {
            Dot dot = pending.pop();
            boolean inside = dot.x() >= 0
                    && dot.y() >= 0
                    && dot.x() < bitmap.size().width()
                    && dot.y() < bitmap.size().height();
            if (inside && bitmap.ink(dot.x(), dot.y()) != ink && area.add(dot)) {
                pending.addAll(List.of(
                        new Dot(dot.x() - 1, dot.y()),
                        new Dot(dot.x() + 1, dot.y()),
                        new Dot(dot.x(), dot.y() - 1),
                        new Dot(dot.x(), dot.y() + 1)));
            }
        }
        return paint(bitmap, (x, y) -> area.contains(new Dot(x, y)), ink);
    }

    /** Prints the ink of {@code stamp}, centred on a dot. */
    public static Bitmap stamp(Bitmap bitmap, Bitmap stamp, Dot centre, boolean ink) {
        int left = centre.x() - stamp.size().width() / 2;
        int top = centre.y() - stamp.size().height() / 2;
        return paint(bitmap, (x, y) -> stamp.ink(x - left, y - top), ink);
    }

    /** What leaves at one edge comes back at the other, so nothing is lost. */
    public static Bitmap shift(Bitmap bitmap, int right, int down) {
        Size size = bitmap.size();
        return Bitmap.of(
                size,
                (x, y) -> bitmap.ink(Math.floorMod(x - right, size.width()), Math.floorMod(y - down, size.height())));
    }

    private static Bitmap paint(Bitmap bitmap, Bitmap.Ink shape, boolean ink) {
        return Bitmap.of(bitmap.size(), (x, y) -> shape.at(x, y) ? ink : bitmap.ink(x, y));
    }
}
