package org.panelwright.exchange.disk;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** The parts of a file's name, and names that every system takes. */
public final class FileNames {
    private static final int LONGEST = 60;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    private FileNames() {}

    public static String name(Path file) {
        return Objects.toString(file.getFileName(), "");
    }

    public static String stem(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "");
    }

    /** In lower case, without the dot. */
    public static String ending(Path file) {
        String name = name(file);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The text's letters, digits, hyphens and single spaces; {@code otherwise} if this system cannot name a file so. */
    public static String safe(String text, String otherwise) {
        String name = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{Nd}_-]+|[^\\x{0}-\\x{FFFF}]", " ")
                .strip();
        name = name.substring(0, Math.min(name.length(), LONGEST)).strip();
        try {
            Path.of(name);
        } catch (InvalidPathException outsideTheLocale) {
            return otherwise;
        }
        return name.isEmpty() ? otherwise : WINDOWS_DEVICE.matcher(name).matches() ? name + "_" : name;
    }
}
