package org.panelwright.pixels.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.util.BitSet;
import org.panelwright.pixels.Size;

/** How dark each pixel of an image is over a white ground, from 0 to {@link #BLACK}. */
record Plane(Size size, byte[] darkness) {
    static final int BLACK = 255;

    private static final int FEW_TONES = 16;

    static Plane blank(Size size) {
        return new Plane(size, new byte[size.width() * size.height()]);
    }

    static Plane of(BufferedImage image) {
        Plane plane = blank(new Size(image.getWidth(), image.getHeight()));
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            readRow(image, y, row);
            for (int x = 0; x < row.length; x++) {
                plane.set(x, y, darknessOf(row[x]));
            }
        }
        return plane;
    }

    private static void readRow(BufferedImage image, int y, int[] row) {
        ColorModel model = image.getColorModel();
        if (model instanceof IndexColorModel || model.isAlphaPremultiplied()) {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            return;
        }
        // The samples are taken as they stand: getRGB takes grey for linear light, which lightens it, and is slow.
        int bands = image.getRaster().getNumBands();
        int[] samples = image.getRaster().getPixels(0, y, row.length, 1, (int[]) null);
        for (int band = 0; band < bands; band++) {
            long full = (1L << model.getComponentSize(band)) - 1;
            for (int i = band; full != BLACK && i < samples.length; i += bands) {
                samples[i] = (int) (samples[i] * (long) BLACK / full);
            }
        }
        boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        for (int x = 0, i = 0; x < row.length; x++, i += bands) {
            int colour = grey ? samples[i] * 0x010101 : samples[i] << 16 | samples[i + 1] << 8 | samples[i + 2];
            row[x] = (model.hasAlpha() ? samples[i + bands - 1] : BLACK) << 24 | colour;
        }
    }

    static int darknessOf(int argb) {
        int luma = (299 * (argb >> 16 & 0xFF) + 587 * (argb >> 8 & 0xFF) + 114 * (argb & 0xFF) + 500) / 1000;
        return (BLACK - luma) * (argb >>> 24) / BLACK;
    }

    int at(int x, int y) {
        return darkness[y * size.width() + x] & 0xFF;
    }

    void set(int x, int y, int value) {
        darkness[y * size.width() + x] = (byte) value;
    }

    Plane copy() {
        return new Plane(size, darkness.clone());
    }

    boolean hasFewTones() {
        BitSet tones = new BitSet();
        for (byte value : darkness) {
            tones.set(value & 0xFF);
        }
        return tones.cardinality() <= FEW_TONES;
    }

    /** Upright, given the EXIF orientation, 1 to 8, of this plane. */
    Plane upright(int orientation) {
        if (orientation < 2 || orientation > 8) {
            return this;
        }
        boolean transposed = orientation >= 5;
        boolean mirrored = orientation == 2 || orientation == 3 || orientation >= 7;
        boolean flipped = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        Plane upright = blank(transposed ? new Size(size.height(), size.width()) : size);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                int value = at(mirrored ? size.width() - 1 - x : x, flipped ? size.height() - 1 - y : y);
                upright.set(transposed ? y : x, transposed ? x : y, value);
            }
        }
        return upright;
    }
}
