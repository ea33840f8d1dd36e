package org.panelwright.pixels;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelwright.pixels.font.Sheet;

/** The look of an HD44780 character display: cells of 5x8 dots, one pixel apart. */
public final class CharacterGlass {
    private static final Size CELL = new Size(5, 8);
    private static final Bitmap BLANK = Bitmap.blank(CELL);
    private static final Bitmap UNKNOWN = Bitmap.of(CELL, (x, y) -> y < 7 && (x == 0 || x == 4 || y == 0 || y == 6));
    private static final Sheet SHEET = new Sheet("characters");
    private static final Map<Integer, Optional<Bitmap>> GLYPHS = new ConcurrentHashMap<>();

    /** Greek letters and signs, and in the same order the characters that look just like them. */
    private static final String LOOKALIKES = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧμνο\u2010\u2011\u2212";

    private static final String STAND_INS = "ABEZHIKMNOPTYX\u00B5vo---";
    private static final Map<Integer, Integer> HALF_WIDTH = IntStream.rangeClosed(0xFF61, 0xFF9F)
            .boxed()
            .collect(Collectors.toMap(
                    half -> Normalizer.normalize(Character.toString(half), Normalizer.Form.NFKC)
                            .codePointAt(0),
                    half -> half));

    private CharacterGlass() {}

    /** The text with one character for each cell. Katakana become half-width, and a voicing mark takes a cell. */
    public static String spell(String text) {
        StringBuilder cells = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(each -> {
            String parts = Normalizer.normalize(Character.toString(each), Normalizer.Form.NFD);
            int lookalike = LOOKALIKES.indexOf(each);
            if (parts.codePoints().allMatch(HALF_WIDTH::containsKey)) {
                parts.codePoints().map(HALF_WIDTH::get).forEach(cells::appendCodePoint);
            } else {
                cells.appendCodePoint(lookalike < 0 ? each : STAND_INS.charAt(lookalike));
            }
        });
        return cells.toString();
    }

    /** As on the display, what lies beyond the last cell does not show. A character with no glyph is a hollow box. */
    public static Bitmap draw(List<String> lines, Size cells) {
        List<List<Bitmap>> rows = lines.stream()
                .limit(cells.height())
                .map(line -> spell(line)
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
