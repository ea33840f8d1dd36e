package org.panelwright.pixels;

/** Paints a module as it looks on the bench. {@code scale} is the side of one display pixel. */
public final class KeyCap {
    private static final int OPAQUE = 0xFF000000;
    private static final int WHITE = 0xFFFFFF;

    /** What room light alone makes of the glass. */
    private static final int UNLIT = 0x464E48;

    private static final int INK = 0x07090C;

    // In display pixels: the lit rim round the picture, and the plastic beyond that.
    private static final int RIM = 2;
    private static final int SIDE = 4;
    private static final int BROW = 5;

    private KeyCap() {}

    /** The size of what {@link #paint} gives, with a button or without. */
    public static Size size(Size face, int scale) {
        return new Size((face.width() + 2 * (RIM + SIDE)) * scale, (face.height() + 2 * (RIM + BROW)) * scale);
    }

    /** The glass, centred in a key cap or, without a button, in a flat bezel. Black is a backlight that is off. */
    public static Raster paint(Bitmap face, Rgb light, int scale, boolean button) {
        Raster glass = glass(face, light, scale);
        Raster cap = new Raster(size(face.size(), scale));
        int lit = lit(light);
        int[] pixels = cap.pixels();
        double halfWidth = cap.width() / 2.0;
        double halfHeight = cap.height() / 2.0;
        double corner = (button ? 5 : 1.5) * scale;
        for (int y = 0; y < cap.height(); y++) {
            double down = Math.abs(y + 0.5 - halfHeight);
            double height = 1 - (y + 0.5) / cap.height();
            int body = button ? mix(0x17191D, 0x33373E, height) : 0x1D1F23;
            int bevel = button ? mix(0x0B0C0E, 0x70767F, height * height) : 0x41454C;
            // The cap is symmetrical, so each colour serves both halves.
            for (int x = 0; x < (cap.width() + 1) / 2; x++) {
                double across = halfWidth - x - 0.5;
                double outside = distance(across - halfWidth, down - halfHeight, corner);
                double fromWindow =
                        distance(across - halfWidth + SIDE * scale, down - halfHeight + BROW * scale, scale);
                int colour = mix(body, bevel, button ? 1 + outside / (1.6 * scale) : 1.5 + outside);
                colour = mix(colour, light.packed(), 0.16 * (1 - fromWindow / (3 * scale)));
                colour = mix(colour, 0x050607, 0.5 + 0.6 * scale - fromWindow);
                colour = mix(colour, mix(lit, INK, 0.25 + 0.25 * fromWindow / scale), 0.5 - fromWindow);
                int argb = (int) (0xFF * clamp(0.5 - outside)) << 24 | colour;
                pixels[y * cap.width() + x] = argb;
                pixels[(y + 1) * cap.width() - 1 - x] = argb;
            }
        }
        cap.blit(glass, (RIM + SIDE) * scale, (RIM + BROW) * scale);
        return cap;
    }

    /** The glass alone, exactly {@code scale} times the size of the face. From scale 3 the gaps between pixels show. */
    public static Raster glass(Bitmap face, Rgb light, int scale) {
        if (scale < 1) {
            throw new IllegalArgumentException("scale " + scale);
        }
        Raster glass = new Raster(face.size().width() * scale, face.size().height() * scale);
        int lit = lit(light);
        int dot = scale < 3 ? scale : scale - 1;
        int ink = OPAQUE | mix(lit, INK, 0.92);
        int inkGap = OPAQUE | mix(lit, INK, scale < 5 ? 0.8 : 0.7);
        int clear = OPAQUE | mix(lit, INK, 0.06);
        for (int y = 0; y < face.size().height(); y++) {
            for (int x = 0; x < face.size().width(); x++) {
                glass.fill(x * scale, y * scale, scale, scale, face.ink(x, y) ? inkGap : OPAQUE | lit);
                glass.fill(x * scale, y * scale, dot, dot, face.ink(x, y) ? ink : clear);
            }
        }
        return glass;
    }

    /** The diffuser pales the light, which also keeps ink readable on pure blue. */
    private static int lit(Rgb light) {
        int brightest = Math.max(light.red(), Math.max(light.green(), light.blue()));
        if (brightest == 0) {
            return UNLIT;
        }
        int hue = new Rgb(
                        light.red() * 0xFF / brightest,
                        light.green() * 0xFF / brightest,
                        light.blue() * 0xFF / brightest)
                .packed();
        double blueness = Math.max(0, light.blue() - Math.max(light.red(), light.green())) / (double) brightest;
        int pale = mix(mix(hue, WHITE, 0.2), 0x40B0FF, 0.45 * blueness);
        return mix(UNLIT, pale, 0.2 + 0.76 * brightest / 0xFF);
    }

    /** From the edge of a rounded rectangle, negative inside, for a point this far beyond its side and its top. */
    private static double distance(double beyondSide, double beyondTop, double radius) {
        double x = beyondSide + radius;
        double y = beyondTop + radius;
        return (x > 0 && y > 0 ? Math.sqrt(x * x + y * y) : Math.max(x, y)) - radius;
    }

    private static int mix(int from, int to, double share) {
        if (share <= 0 || share >= 1) {
            return share <= 0 ? from : to;
        }
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) ((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share + 0.5) << shift;
        }
        return mixed;
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
