package org.panelwright.pixels.font;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringTokenizer;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.PictureProblem;
import org.panelwright.pixels.Size;
import org.panelwright.pixels.source.Source;

/** A font in the Glyph Bitmap Distribution Format. */
public final class BdfTypeface implements Typeface {
    /** The largest measure of a glyph, in pixels. */
    private static final int LARGEST = 256;

    private record Box(Size size, int left, int bottom) {}

    private record Entry(Box box, int advance, List<String> rows) {}

    private final Map<Integer, Entry> entries = new HashMap<>();
    private final Map<String, String> properties = new HashMap<>();
    private int lineNumber;
    private int ownHeight;
    private int scale = 1;

    private BdfTypeface() {}

    public static Typeface read(Source source, OptionalInt pixelHeight) throws PictureException {
        BdfTypeface font = new BdfTypeface();
        String text = text(source).strip();
        if (!text.startsWith("STARTFONT")) {
            throw source.unsupported("is not a BDF, TrueType or OpenType font", "convert it to one of these");
        }
        if (!text.contains("ENDFONT")) {
            throw source.truncated();
        }
        try {
            font.parse(text.lines().iterator(), source);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException e) {
            throw source.corrupt("is damaged at line " + font.lineNumber);
        }
        if (font.entries.isEmpty() || font.ownHeight <= 0) {
            throw source.corrupt("has no glyphs or no size");
        }
        int wanted = pixelHeight.orElse(font.ownHeight);
        if (wanted % font.ownHeight != 0) {
            throw source.refusal(
                    PictureProblem.FONT_SIZE,
                    "is a bitmap font of " + font.ownHeight + " pixels and cannot be drawn at " + wanted,
                    "leave the size out, or give a multiple of " + font.ownHeight);
        }
        font.scale = wanted / font.ownHeight;
        return font;
    }

    private static String text(Source source) {
        try {
            return TextFile.decode(Path.of(source.name()), source.bytes()).text();
        } catch (InputException e) {
            return "";
        }
    }

    private void parse(Iterator<String> lines, Source source) throws PictureException {
        Box box = new Box(new Size(0, 0), 0, 0);
        int code = -1;
        OptionalInt advance = OptionalInt.empty();
        while (lines.hasNext()) {
            StringTokenizer words = new StringTokenizer(next(lines));
            String keyword = words.hasMoreTokens() ? words.nextToken() : "";
            switch (keyword) {
                case "FONTBOUNDINGBOX" -> {
                    box = box(words);
                    ownHeight = box.size.height();
                }
                case "PIXEL_SIZE" -> ownHeight = measure(words);
                case "CHARSET_REGISTRY", "CHARSET_ENCODING" ->
                    properties.put(
                            keyword, words.hasMoreTokens() ? words.nextToken().replace("\"", "") : "");
                case "ENCODING" -> code = codePoint(Integer.parseInt(words.nextToken()), source);
                case "DWIDTH" -> advance = OptionalInt.of(measure(words));
                case "BBX" -> box = box(words);
                case "BITMAP" ->
                    entries.put(code, new Entry(box, advance.orElse(box.size.width()), rows(lines, box.size)));
                default -> {
                    // The other keywords do not bear on the ink.
                }
            }
        }
    }

    private int codePoint(int code, Source source) throws PictureException {
        String registry = properties.getOrDefault("CHARSET_REGISTRY", "").toUpperCase(Locale.ROOT);
        if (code < 0x80 || registry.startsWith("ISO10646") || registry.isEmpty() || registry.equals("FONTSPECIFIC")) {
            return code;
        }
        String name = registry.replace("ISO8859", "ISO-8859") + "-" + properties.get("CHARSET_ENCODING");
        name = name.replace("MICROSOFT-", "");
        if (code > 0xFF || !name.matches("\\w[\\w-]*") || !Charset.isSupported(name)) {
            throw source.unsupported("is in an encoding that is not supported", "use its Unicode (ISO10646) edition");
        }
        return new String(new byte[] {(byte) code}, Charset.forName(name)).codePointAt(0);
    }

    private String next(Iterator<String> lines) {
        lineNumber++;
        return lines.next().strip();
    }

    private List<String> rows(Iterator<String> lines, Size size) {
        List<String> rows = new ArrayList<>();
        while (rows.size() < size.height()) {
            String row = next(lines);
            if (row.isEmpty() && size.width() > 0) {
                continue;
            }
            if (row.length() * 4 < size.width() || !row.chars().allMatch(HexFormat::isHexDigit)) {
                throw new IllegalArgumentException("not a row of the glyph");
            }
            rows.add(row);
        }
        return rows;
    }

    private static Box box(StringTokenizer words) {
        return new Box(new Size(measure(words), measure(words)), measure(words), measure(words));
    }

    private static int measure(StringTokenizer words) {
        int value = Integer.parseInt(words.nextToken());
        if (value < -LARGEST || value > LARGEST) {
            throw new IllegalArgumentException("out of range");
        }
        return value;
    }

    @Override
    public int height() {
        return ownHeight * scale;
    }

    @Override
    public int linePitch() {
        return height();
    }

    @Override
    public Optional<Glyph> glyph(int codePoint) {
        return Optional.ofNullable(entries.get(codePoint)).map(this::draw);
    }

    private Glyph draw(Entry entry) {
        Size size = entry.box.size;
        Bitmap cell = Bitmap.of(new Size(size.width() * scale, size.height() * scale), (x, y) -> {
            int digit = HexFormat.fromHexDigit(entry.rows.get(y / scale).charAt(x / scale / 4));
            return (digit & 8 >> x / scale % 4) != 0;
        });
        return Glyph.of(
                cell, entry.box.left * scale, -(entry.box.bottom + size.height()) * scale, entry.advance * scale);
    }
}
