package org.panelwright.pixels;

/** A colour as a screen shows it, 0 to 255 a channel. */
public record Rgb(int red, int green, int blue) {
    public static Rgb of(int packed) {
        return new Rgb(packed >> 16 & 0xFF, packed >> 8 & 0xFF, packed & 0xFF);
    }

    public int packed() {
        return red << 16 | green << 8 | blue;
    }
}
