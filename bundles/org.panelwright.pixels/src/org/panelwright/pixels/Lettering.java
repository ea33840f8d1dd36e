package org.panelwright.pixels;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panelwright.pixels.font.Glyph;
import org.panelwright.pixels.font.TextBlock;
import org.panelwright.pixels.font.TextLine;

/** Draws lines of text. Text that does not fit is refused, never clipped. */
public final class Lettering {
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final int LONGEST_QUOTED = 24;

    private Lettering() {}

    /** The text in a bitmap of size {@code area}; without a font, in the largest built-in one that fits. */
    public static Bitmap draw(List<String> lines, Size area, Optional<PixelFont> font, Alignment alignment)
            throws PictureException {
        return alignment.placeWithMargin(fit(lines, area, font).draw(alignment), area);
    }

    /** The size of the ink that {@link #draw} would put in the area. */
    public static Size measure(List<String> lines, Size area, Optional<PixelFont> font) throws PictureException {
        return fit(lines, area, font).size();
    }

    private static TextBlock fit(List<String> written, Size area, Optional<PixelFont> chosen) throws PictureException {
        List<String> lines = written.stream()
                .flatMap(line -> Arrays.stream(LINE_BREAK.split(Normalizer.normalize(line, Normalizer.Form.NFC), -1)))
                .toList();
        List<PixelFont> fonts = chosen.map(List::of).orElse(Fonts.builtIn());
        TextBlock best = set(lines, fonts.get(0), area);
        if (!area.holds(best.size())) {
            throw tooLarge(lines, best.size(), area, chosen);
        }
        // Going up from the smallest leaves the big fonts unloaded until a text needs them.
        for (PixelFont font : fonts.subList(1, fonts.size())) {
            if (font.height() > 3 * area.height()) {
                break;
            }
            TextBlock larger = set(lines, font, area);
            if (!area.holds(larger.size())) {
                break;
            }
            best = larger;
        }
        return best;
    }

    private static TextBlock set(List<String> lines, PixelFont font, Size area) throws PictureException {
        List<TextLine> set = new ArrayList<>();
        for (String line : lines) {
            List<Glyph> glyphs = new ArrayList<>();
            for (int codePoint : line.codePoints().toArray()) {
                Optional<Glyph> glyph = font.typeface().glyph(codePoint == '\t' ? ' ' : codePoint);
                if (glyph.isPresent()) {
                    glyphs.add(glyph.get());
                } else if (!isInvisible(codePoint)) {
                    throw missing(codePoint, font);
                }
            }
            set.add(new TextLine(glyphs));
        }
        return TextBlock.within(area.height(), set, font.typeface());
    }

    /** Joiners, direction marks and variation selectors come along unseen with pasted text. */
    private static boolean isInvisible(int codePoint) {
        return Character.getType(codePoint) == Character.FORMAT || codePoint >= 0xFE00 && codePoint <= 0xFE0F;
    }

    private static PictureException missing(int codePoint, PixelFont font) {
        String number = String.format(Locale.ROOT, "U+%04X", codePoint);
        String character =
                Character.isISOControl(codePoint) ? number : "'" + Character.toString(codePoint) + "' (" + number + ")";
        String subject = Fonts.builtIn().contains(font) ? "the built-in fonts have" : "font '" + font + "' has";
        return new PictureException(
                PictureProblem.GLYPH_MISSING,
                subject + " no glyph for " + character,
                "use another character, or a font file that has this one");
    }

    private static PictureException tooLarge(List<String> lines, Size needed, Size area, Optional<PixelFont> chosen) {
        List<String> excess = new ArrayList<>();
        boolean wide = needed.width() > area.width();
        boolean tall = needed.height() > area.height();
        if (wide) {
            excess.add(pixels(needed.width() - area.width()) + " too wide");
        }
        if (tall) {
            excess.add(pixels(needed.height() - area.height()) + " too tall");
        }
        String font = chosen.map(each -> "in font '" + each + "'").orElse("even in the smallest font");
        String remedy = !tall ? "shorten it or split it into more lines" : wide ? "shorten it" : "use fewer lines";
        boolean smallerExists =
                chosen.isPresent() && chosen.get() != Fonts.builtIn().get(0);
        return new PictureException(
                PictureProblem.TEXT_TOO_LARGE,
                "the text " + quote(lines) + " does not fit " + area + ": it is " + String.join(" and ", excess) + " "
                        + font,
                smallerExists ? remedy + ", or choose a smaller font" : remedy);
    }

    private static String pixels(int count) {
        return count + (count == 1 ? " pixel" : " pixels");
    }

    private static String quote(List<String> lines) {
        String text = String.join(" ", lines);
        boolean whole = text.codePointCount(0, text.length()) <= LONGEST_QUOTED;
        return '"' + (whole ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "...") + '"';
    }
}
