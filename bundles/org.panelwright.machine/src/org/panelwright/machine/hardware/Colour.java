package org.panelwright.machine.hardware;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.panelwright.pixels.Rgb;

/** The backlight colours that have names. */
public enum Colour {
    OFF(0x000000),
    RED(0xFF0000),
    GREEN(0x00FF00),
    BLUE(0x0000FF),
    YELLOW(0xFFFF00),
    CYAN(0x00FFFF),
    MAGENTA(0xFF00FF),
    WHITE(0xFFFFFF);

    private final Rgb rgb;

    Colour(int packed) {
        rgb = Rgb.of(packed);
    }

    public static Optional<Colour> named(String word) {
        return Arrays.stream(values())
                .filter(colour -> colour.name().equalsIgnoreCase(word))
                .findFirst();
    }

    public static List<String> words() {
        return Arrays.stream(values()).map(Colour::word).toList();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Rgb rgb() {
        return rgb;
    }
}
