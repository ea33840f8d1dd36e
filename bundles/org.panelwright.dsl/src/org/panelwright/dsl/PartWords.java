package org.panelwright.dsl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;

/** Reads the words between a switch's name and {@code starts}: a kind of module, a backlight, or an NKK part number. */
public final class PartWords {
    private static final Map<String, Part> PARTS = new LinkedHashMap<>();

    static {
        for (Part part : Part.values()) {
            PARTS.put(part.words().replace("lcd36x24 ", ""), part);
        }
        List.of("bicolor", "is15bafp4cf", "is15bsafp4cf").forEach(word -> PARTS.put(word, Part.LCD36X24_BICOLOUR));
        List.of("is15bbfp4rgb", "is15bsbfp4rgb", "is01bbfrgb").forEach(word -> PARTS.put(word, Part.LCD36X24));
    }

    private PartWords() {}

    public static List<String> all() {
        return Stream.concat(Stream.of("rgb"), PARTS.keySet().stream()).toList();
    }

    /** Empty when a word is unknown or the words contradict each other. Without words, the board's usual part. */
    public static Optional<Part> resolve(Board board, List<String> words) {
        List<String> lower =
                words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
        if (!all().containsAll(lower)) {
            return Optional.empty();
        }
        Set<Part> parts =
                lower.stream().map(PARTS::get).filter(Objects::nonNull).collect(Collectors.toSet());
        if (parts.contains(Part.LCD36X24_BICOLOUR)) {
            boolean alone = Set.of(Part.LCD36X24, Part.LCD36X24_BICOLOUR).containsAll(parts) && !lower.contains("rgb");
            return alone ? Optional.of(Part.LCD36X24_BICOLOUR) : Optional.empty();
        }
        return parts.size() > 1
                ? Optional.empty()
                : parts.stream().findAny().or(() -> board.parts().stream().findFirst());
    }
}
