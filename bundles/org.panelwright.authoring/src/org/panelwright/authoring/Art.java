package org.panelwright.authoring;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panelwright.dsl.syntax.Keywords;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.dsl.syntax.Token;
import org.panelwright.model.BarPicture;
import org.panelwright.model.GroupPicture;
import org.panelwright.model.IconPicture;
import org.panelwright.model.ImagePicture;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.Picture;
import org.panelwright.model.PixelsPicture;
import org.panelwright.model.TextPicture;
import org.panelwright.pixels.Bitmap;

/**
 * A picture as a plain value. Every picture of the language has one, so reading, changing and writing loses nothing.
 *
 * @param words the lines, the path, the rows or the name
 * @param options each option's keyword and its value as written, in their order
 */
public record Art(Kind kind, List<String> words, List<Art> layers, List<Map.Entry<String, String>> options) {
    /** The forms of picture. */
    public enum Kind {
        TEXT,
        IMAGE,
        PIXELS,
        ICON,
        BARGRAPH,
        NAMED,
        STACK,
        LAYERS
    }

    public static Art of(Kind kind, List<String> words) {
        return new Art(kind, List.copyOf(words), List.of(), List.of());
    }

    public static Art text(String... lines) {
        return of(Kind.TEXT, List.of(lines));
    }

    public static Art icon(String name) {
        return of(Kind.ICON, List.of(name));
    }

    public static Art pixels(Bitmap bitmap) {
        return of(Kind.PIXELS, bitmap.rows());
    }

    public static Art stack(Art... parts) {
        return new Art(Kind.STACK, List.of(), List.of(parts), List.of());
    }

    /** An image file, by its path from the design's folder. */
    public static Art image(Path design, Path file) {
        return of(Kind.IMAGE, List.of(relative(design, file).replace("{", "{{")));
    }

    static String relative(Path design, Path file) {
        Path folder = design.toAbsolutePath().normalize().getParent();
        Path target = file.toAbsolutePath().normalize();
        return (folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target)
                .toString()
                .replace(File.separatorChar, '/');
    }

    public static Art of(Picture picture) {
        Art bare;
        if (picture instanceof TextPicture text) {
            bare = of(Kind.TEXT, text.getLines().stream().map(Objects::toString).toList());
        } else if (picture instanceof ImagePicture image) {
            bare = of(Kind.IMAGE, List.of(Objects.toString(image.getPath(), "")));
        } else if (picture instanceof PixelsPicture pixels) {
            bare = of(
                    Kind.PIXELS,
                    pixels.getRows().stream().map(Objects::toString).toList());
        } else if (picture instanceof IconPicture icon) {
            bare = icon(Objects.toString(icon.getIcon(), ""));
        } else if (picture instanceof BarPicture) {
            bare = of(Kind.BARGRAPH, List.of(Draft.written(picture, PanelPackage.Literals.BAR_PICTURE__VARIABLE)));
        } else if (picture instanceof GroupPicture group) {
            List<Art> layers = group.getLayers().stream().map(Art::of).toList();
            bare = new Art(group.isStacked() ? Kind.STACK : Kind.LAYERS, List.of(), layers, List.of());
        } else {
            bare = of(Kind.NAMED, Draft.words(Draft.written(picture)).subList(0, 1));
        }
        return new Art(bare.kind, bare.words, bare.layers, options(picture));
    }

    private static List<Map.Entry<String, String>> options(Picture picture) {
        List<Map.Entry<String, String>> options = new ArrayList<>();
        for (Token token : Token.withoutComments(Draft.written(picture))) {
            if (token.is("}")) {
                options.clear();
            } else if (List.of("invert", "dither", "fit", "align", "font", "greys")
                    .contains(token.text())) {
                options.add(Map.entry(token.text(), ""));
            } else if (!options.isEmpty()) {
                Map.Entry<String, String> last = options.remove(options.size() - 1);
                String gap = last.getValue().endsWith("\"") ? " " : "";
                options.add(Map.entry(last.getKey(), last.getValue() + gap + token.text()));
            }
        }
        return List.copyOf(options);
    }

    /** The path or the name. */
    public String word() {
        return words.isEmpty() ? "" : words.get(0);
    }

    /** An option's value; empty text for one that takes none, such as {@code invert}. */
    public Optional<String> option(String keyword) {
        return options.stream()
                .filter(each -> each.getKey().equals(keyword))
                .map(Map.Entry::getValue)
                .reduce((first, last) -> last);
    }

    public Art withOption(String keyword, Optional<String> value) {
        Map<String, String> changed = new LinkedHashMap<>();
        options.forEach(each -> changed.put(each.getKey(), each.getValue()));
        changed.compute(keyword, (key, old) -> value.orElse(null));
        return new Art(kind, words, layers, List.copyOf(changed.entrySet()));
    }

    public Art withWords(List<String> changed) {
        return new Art(kind, List.copyOf(changed), layers, options);
    }

    public Art withLayer(int index, Art layer) {
        List<Art> changed = new ArrayList<>(layers);
        changed.set(index, layer);
        return new Art(kind, words, List.copyOf(changed), options);
    }

    /** In the language. Pixels take a line for each row, indented by a tab. */
    public String write() {
        List<String> quoted = words.stream()
                .map(word -> Quoted.write(word.replaceAll("\\R", " ")))
                .toList();
        String keyword = kind.name().toLowerCase(Locale.ROOT);
        String body = switch (kind) {
            case TEXT, IMAGE -> keyword + " " + (quoted.isEmpty() ? "\"\"" : String.join(" ", quoted));
            case ICON -> "icon " + (Keywords.isName(word()) ? word() : quoted.get(0));
            case BARGRAPH -> "bargraph " + word();
            case NAMED -> word();
            case PIXELS -> "pixels {\n" + Lines.indented(String.join("\n", quoted)) + "\n}";
            case STACK, LAYERS -> {
                List<String> parts = layers.stream().map(Art::write).toList();
                yield parts.stream().anyMatch(part -> part.contains("\n"))
                        ? keyword + " {\n" + Lines.indented(String.join("\n", parts)) + "\n}"
                        : keyword + " { " + String.join(" ", parts) + " }";
            }
        };
        return body
                + options.stream()
                        .map(each -> (" " + each.getKey() + " " + each.getValue()).stripTrailing())
                        .collect(Collectors.joining());
    }
}
