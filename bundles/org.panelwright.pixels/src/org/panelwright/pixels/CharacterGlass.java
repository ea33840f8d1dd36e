package org.panelwright.pixels;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.panelwright.pixels.font.Sheet;

/** The look of an HD44780 character display: cells of 5x8 dots, one pixel apart. */
public final class CharacterGlass {
    private static final Size CELL = new Size(5, 8);
    private static final Bitmap BLANK = Bitmap.blank(CELL);
    private static final Bitmap UNKNOWN = Bitmap.of(CELL, (x, y) -> y < 7 && (x == 0 || x == 4 || y == 0 || y == 6));
    private static final Sheet SHEET = new Sheet("characters");
    private static final Map<Integer, Optional<Bitmap>> GLYPHS = new ConcurrentHashMap<>();

    private CharacterGlass() {}

    /** As on the display, what lies beyond the last cell does not show. A character with no glyph is a hollow box. */
    public static Bitmap draw(List<String> lines, Size cells) {
        List<List<Bitmap>> rows = lines.stream()
                .limit(cells.height())
                .map(line -> Normalizer.normalize(line, Normalizer.Form.NFC)
                        .codePoints()
                        .limit(cells.width())
                        .mapToObj(codePoint -> glyph(codePoint).orElse(UNKNOWN))
                        .toList())
                .toList();
        int across = CELL.width() + 1;
        int down = CELL.height() + 1;
        return Bitmap.of(
                new Size(Math.max(0, cells.width() * across - 1), Math.max(0, cells.height() * down - 1)),
                (x, y) -> y / down < rows.size()
                        && x / across < rows.get(y / down).size()
                        && rows.get(y / down).get(x / across).ink(x % across, y % down));
    }

    /** The 5x8 dots of a character, also fit to be loaded as a custom one. */
    public static Optional<Bitmap> glyph(int codePoint) {
        if (codePoint == ' ' || codePoint == '\u00A0') {
            return Optional.of(BLANK);
        }
        return GLYPHS.computeIfAbsent(codePoint, SHEET::character);
    }
}
