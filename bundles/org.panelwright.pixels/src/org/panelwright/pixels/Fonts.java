package org.panelwright.pixels;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.panelwright.pixels.font.BdfTypeface;
import org.panelwright.pixels.font.OutlineTypeface;
import org.panelwright.pixels.font.SheetTypeface;
import org.panelwright.pixels.font.Typeface;
import org.panelwright.pixels.source.Source;

/** The fonts that ship with the product, and those in users' files. */
public final class Fonts {
    private static final int SMALLEST = 4;
    private static final int LARGEST = 128;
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

    /** Reads a user's font. {@code pixelHeight} is an outline font's em, or a multiple of a BDF font's one size. */
    public static PixelFont read(Path file, OptionalInt pixelHeight) throws PictureException {
        Source source = Source.read(file, Source.Kind.FONT);
        int wanted = pixelHeight.orElse(SMALLEST);
        if (wanted < SMALLEST || wanted > LARGEST) {
            throw source.refusal(
                    PictureProblem.FONT_SIZE,
                    "cannot be drawn at " + wanted + " pixels",
                    "give a size from " + SMALLEST + " to " + LARGEST);
        }
        Typeface typeface = Stream.of("\0\1\0\0", "OTTO", "true", "ttcf").anyMatch(tag -> source.has(0, tag))
                ? OutlineTypeface.read(source, pixelHeight)
                : BdfTypeface.read(source, pixelHeight);
        return new PixelFont(source.name(), typeface.height(), () -> typeface);
    }

    private static PixelFont shipped(String name, int height) {
        return new PixelFont(name, height, () -> new SheetTypeface(name));
    }
}
