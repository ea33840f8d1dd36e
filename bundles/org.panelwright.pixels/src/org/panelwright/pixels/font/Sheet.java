package org.panelwright.pixels.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.panelwright.pixels.Bitmap;

/**
 * Named bitmaps in a text resource. A line {@code = name number} is a setting. A line {@code : a b c} names the bitmaps
 * whose rows follow side by side, parted by spaces. Lines that start with {@code ;} are comments.
 */
public final class Sheet {
    private record Cell(List<String> rows, int column) {}

    private final Map<String, Integer> settings = new HashMap<>();
    private final Map<String, Cell> cells = new LinkedHashMap<>();

    public Sheet(String name) {
        List<String> rows = new ArrayList<>();
        for (String line : text(name).split("\n")) {
            if (line.startsWith("=")) {
                String[] words = line.strip().split(" ");
                settings.put(words[1], Integer.valueOf(words[2]));
            } else if (line.startsWith(":")) {
                rows = new ArrayList<>();
                StringTokenizer names = new StringTokenizer(line.substring(1));
                for (int column = 0; names.hasMoreTokens(); column++) {
                    cells.put(names.nextToken(), new Cell(rows, column));
                }
            } else if (!line.isBlank() && !line.startsWith(";")) {
                rows.add(line.strip());
            }
        }
    }

    private static String text(String name) {
        try (InputStream stream = Sheet.class.getResourceAsStream(name + ".sheet")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int setting(String name) {
        return settings.get(name);
    }

    public List<String> names() {
        return List.copyOf(cells.keySet());
    }

    public Optional<Bitmap> bitmap(String name) {
        Cell cell = cells.get(name);
        if (cell == null) {
            return Optional.empty();
        }
        List<String> rows = new ArrayList<>();
        for (String row : cell.rows) {
            rows.add(row.split(" ")[cell.column]);
        }
        return Optional.of(Bitmap.fromRows(rows));
    }

    /** Characters that do not show on their own are named as {@code U+0301}. */
    public Optional<Bitmap> character(int codePoint) {
        return bitmap(Character.toString(codePoint)).or(() -> bitmap(String.format(Locale.ROOT, "U+%04X", codePoint)));
    }
}
