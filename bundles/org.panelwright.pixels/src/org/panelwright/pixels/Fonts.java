package org.panelwright.pixels;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.panelwright.pixels.font.BdfTypeface;
import org.panelwright.pixels.font.SheetTypeface;
import org.panelwright.pixels.font.Typeface;
import org.panelwright.pixels.source.Source;

/** The fonts that ship with the product, and those in users' files. */
public final class Fonts {
    private static final List<PixelFont> BUILT_IN = List.of(
            shipped("tiny", 5),
            shipped("small", 7),
            shipped("medium", 10),
            shipped("large", 14),
            shipped("huge", 20),
            shipped("giant", 28));

    private Fonts() {}

    /** Smallest first. All have the same characters. */
    public static List<PixelFont> builtIn() {
        return BUILT_IN;
    }

    public static Optional<PixelFont> named(String name) {
        return BUILT_IN.stream()
                .filter(font -> font.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Reads a user's font. A BDF font has one size, which {@code pixelHeight} may multiply. */
    public static PixelFont read(Path file, OptionalInt pixelHeight) throws PictureException {
        Source source = Source.read(file, Source.Kind.FONT);
        Typeface typeface = BdfTypeface.read(source, pixelHeight);
        return new PixelFont(source.name(), typeface.height(), () -> typeface);
    }

    private static PixelFont shipped(String name, int height) {
        return new PixelFont(name, height, () -> new SheetTypeface(name));
    }
}
