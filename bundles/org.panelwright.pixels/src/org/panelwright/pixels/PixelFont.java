package org.panelwright.pixels;

import java.util.function.Supplier;
import org.panelwright.pixels.font.Typeface;

/** A font at one size. {@link Fonts} supplies them and {@link Lettering} draws with them. */
public final class PixelFont {
    private final String name;
    private final int height;
    private final Supplier<Typeface> loader;
    private Typeface typeface;

    PixelFont(String name, int height, Supplier<Typeface> loader) {
        this.name = name;
        this.height = height;
        this.loader = loader;
    }

    public String name() {
        return name;
    }

    /** In pixels: the height of a built-in font's capitals, or the size of a font from a file. */
    public int height() {
        return height;
    }

    synchronized Typeface typeface() {
        if (typeface == null) {
            typeface = loader.get();
        }
        return typeface;
    }

    @Override
    public String toString() {
        return name;
    }
}
