package org.panelwright.compiler.picture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.UserPaths;
import org.panelwright.files.FileProblem;
import org.panelwright.files.Place;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Fonts;
import org.panelwright.pixels.ImageFile;
import org.panelwright.pixels.ImageOptions;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.PixelFont;
import org.panelwright.pixels.Size;

/** The images and fonts that a design names. Each is decoded again only when its file has changed. */
public final class PictureFiles {
    private record Stamp(FileTime modified, long size) {}

    private record FontKey(Path file, OptionalInt height) {}

    @FunctionalInterface
    interface Loader<T> {
        T load() throws PictureException;
    }

    /** All that a painted bitmap depends on. */
    sealed interface Recipe {}

    record TextRecipe(List<String> lines, Size area, Optional<PixelFont> font, Alignment alignment) implements Recipe {}

    record ImageRecipe(ImageFile file, int frame, Size area, ImageOptions options) implements Recipe {}

    private record Cached<T>(Stamp stamp, T content) {}

    private final Map<Path, Cached<ImageFile>> images = new HashMap<>();
    private final Map<FontKey, Cached<PixelFont>> fonts = new HashMap<>();
    private final Map<Path, Optional<Stamp>> wanted = new LinkedHashMap<>();
    private Map<Recipe, Bitmap> painted = new HashMap<>();
    private Map<Recipe, Bitmap> paintedBefore = Map.of();

    public void startRound() {
        wanted.clear();
        paintedBefore = painted;
        painted = new HashMap<>();
    }

    /** Forgets what this round has not used, and gives the files that it has looked for. */
    public Set<Path> endRound() {
        images.keySet().retainAll(wanted.keySet());
        fonts.keySet().removeIf(key -> !wanted.containsKey(key.file()));
        paintedBefore = Map.of();
        return wanted.keySet();
    }

    /** An edit changes one picture of many, so the others are taken from the round before. */
    Bitmap paint(Recipe recipe, Loader<Bitmap> painter) throws PictureException {
        Bitmap known = painted.getOrDefault(recipe, paintedBefore.get(recipe));
        Bitmap bitmap = known == null ? painter.load() : known;
        painted.put(recipe, bitmap);
        return bitmap;
    }

    ImageFile image(String written, Place place) {
        Path file = resolve(written, place);
        Stamp stamp = stamp(file, "image", written, place);
        return cached(images, file, stamp, place, () -> ImageFile.read(file));
    }

    public PixelFont font(String written, OptionalInt height, Place place) {
        Path file = resolve(written, place);
        Stamp stamp = stamp(file, "font", written, place);
        return cached(fonts, new FontKey(file, height), stamp, place, () -> Fonts.read(file, height));
    }

    static Rejection rejection(PictureException cause, Place place) {
        return new Rejection(cause.code(), place, cause.problem(), cause.remedy());
    }

    private static Path resolve(String written, Place place) {
        return UserPaths.resolve(place.file(), written)
                .orElseThrow(() -> new Rejection(
                        FileProblem.FILE_MISSING,
                        place,
                        "this system cannot open a file of that name",
                        "use a plainer name, or a UTF-8 locale"));
    }

    private Stamp stamp(Path file, String noun, String written, Place place) {
        return wanted.computeIfAbsent(file, PictureFiles::stamp)
                .orElseThrow(() -> new Rejection(
                        FileProblem.FILE_MISSING,
                        place,
                        "the " + noun + " \"" + written + "\" is missing",
                        UserPaths.suggestSibling(file)));
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.isRegularFile()
                    ? Optional.of(new Stamp(attributes.lastModifiedTime(), attributes.size()))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static <K, T> T cached(Map<K, Cached<T>> cache, K key, Stamp stamp, Place place, Loader<T> loader) {
        Cached<T> known = cache.get(key);
        if (known == null || !known.stamp().equals(stamp)) {
            try {
                known = new Cached<>(stamp, loader.load());
            } catch (PictureException e) {
                throw rejection(e, place);
            }
            cache.put(key, known);
        }
        return known.content();
    }
}
