package org.panelwright.pixels.image;

import java.util.Arrays;
import org.panelwright.pixels.Size;

/** An image at the display's resolution: the mean darkness under each pixel, and what averaging would lose. */
public final class Patch {
    private static final double HALF = 0.5;

    /** The share of near-black and near-white pixels above which an image is a drawing, not a photograph. */
    private static final double DRAWING = 0.8;

    private final Size size;
    private final double[] mean;
    private final boolean[] hasDark;
    private final boolean[] hasLight;
    private long seen;
    private long stark;
    private double faintestLine;

    private Patch(Size size) {
        this.size = size;
        mean = new double[size.width() * size.height()];
        hasDark = new boolean[mean.length];
        hasLight = new boolean[mean.length];
    }

    static Patch of(Plane plane, Size scaled, int left, int top, Size window) {
        Patch patch = new Patch(window);
        double across = (double) plane.size().width() / scaled.width();
        double down = (double) plane.size().height() / scaled.height();
        patch.faintestLine = Math.max(across, down) > 1 ? 0.3 / Math.max(across, down) : 1;
        for (int y = 0; y < window.height(); y++) {
            Span rows = Span.under(y + top, plane.size().height(), scaled.height());
            for (int x = 0; x < window.width(); x++) {
                patch.average(
                        y * window.width() + x,
                        plane,
                        Span.under(x + left, plane.size().width(), scaled.width()),
                        rows);
            }
        }
        return patch;
    }

    /** The stretch of source pixels under one scaled pixel, counted in steps of which a source pixel has {@code unit}. */
    private record Span(long from, long to, long unit) {
        static Span under(long index, long source, long scaled) {
            if (scaled >= source) {
                long nearest = (2 * index + 1) * source / (2 * scaled);
                return new Span(nearest, nearest + 1, 1);
            }
            return new Span(index * source, (index + 1) * source, scaled);
        }

        long weight(int pixel) {
            return Math.min(to, (pixel + 1) * unit) - Math.max(from, pixel * unit);
        }
    }

    private void average(int index, Plane plane, Span columns, Span rows) {
        long sum = 0;
        int firstColumn = (int) (columns.from / columns.unit);
        for (int y = (int) (rows.from / rows.unit); y * rows.unit < rows.to; y++) {
            for (int x = firstColumn; x * columns.unit < columns.to; x++) {
                int value = plane.at(x, y);
                sum += value * columns.weight(x) * rows.weight(y);
                hasDark[index] |= value > 112;
                hasLight[index] |= value < 144;
                stark += value < 48 || value > 160 ? 1 : 0;
                seen++;
            }
        }
        mean[index] = (double) sum / (Plane.BLACK * (columns.to - columns.from) * (rows.to - rows.from));
    }

    /** How far the pixels are, in all, from being black or white. */
    double greyness() {
        return Arrays.stream(mean).map(value -> value * (1 - value)).sum();
    }

    /** Each pixel's level, row by row, from 0 for clear to {@code darkest}. */
    int[] levels(int darkest, boolean dither) {
        if (dither) {
            return dithered(darkest);
        }
        boolean keepLines = darkest == 1 && stark > DRAWING * seen;
        int[] levels = new int[mean.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (int) Math.round(mean[i] * darkest);
            boolean dark = levels[i] == 0;
            int x = i % size.width();
            int y = i / size.width();
            if (keepLines && (dark ? hasDark[i] : hasLight[i] && isInSolidInk(x, y))) {
                levels[i] ^= isLine(x, y, 1, 0, dark) || isLine(x, y, 0, 1, dark) ? 1 : 0;
            }
        }
        return levels;
    }

    /** Whether a line too thin to win the pixel peaks here, when crossed in the given direction. */
    private boolean isLine(int x, int y, int dx, int dy, boolean dark) {
        double here = strength(x, y, dark);
        double before = strength(x - dx, y - dy, dark);
        double after = strength(x + dx, y + dy, dark);
        if (here < before || here <= after || here - Math.min(before, after) < faintestLine) {
            return false;
        }
        // The rim of a solid shape peaks too, but leads nowhere.
        double one = strength(x - dy, y - dx, dark);
        double other = strength(x + dy, y + dx, dark);
        // Nor is the gap between two shapes a line, as under the dot of an i.
        if (Math.min(one, other) >= HALF && here < 0.7 * Math.min(one, other)) {
            return false;
        }
        return Math.max(one, other) < HALF || Math.min(one, other) >= here / 2;
    }

    /** Elsewhere a paler pixel is a thin stroke between two thick ones, not a light line. */
    private boolean isInSolidInk(int x, int y) {
        double sum = 0;
        for (int i = 0; i < 9; i++) {
            sum += strength(x + i % 3 - 1, y + i / 3 - 1, true);
        }
        return sum > 7;
    }

    private double strength(int x, int y, boolean dark) {
        boolean inside = x >= 0 && y >= 0 && x < size.width() && y < size.height();
        double darkness = inside ? mean[y * size.width() + x] : 0;
        return dark ? darkness : 1 - darkness;
    }

    /** Floyd and Steinberg's error diffusion. Pure black and white stay as they are. */
    private int[] dithered(int darkest) {
        int[] levels = new int[mean.length];
        double[] errors = new double[size.width() + 2];
        for (int y = 0, i = 0; y < size.height(); y++) {
            double[] below = new double[errors.length];
            for (int x = 0; x < size.width(); x++, i++) {
                double wanted = mean[i] * darkest + (mean[i] > 0 && mean[i] < 1 ? errors[x + 1] : 0);
                levels[i] = (int) Math.max(0, Math.min(darkest, Math.round(wanted)));
                double error = (wanted - levels[i]) / 16;
                errors[x + 2] += 7 * error;
                below[x] += 3 * error;
                below[x + 1] += 5 * error;
                below[x + 2] += error;
            }
            errors = below;
        }
        return levels;
    }
}
