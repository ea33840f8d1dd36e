package org.panelwright.pixels.font;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** A built-in font. Accented letters that its sheet lacks are composed of a letter and a mark. */
public final class SheetTypeface implements Typeface {
    private static final String SPACES = " \u00A0\u2007\u2009\u202F";
    private static final String LOOKALIKES = "\u2010\u2011\u2212\u03BC\u0110\u2032\u2033";
    private static final String STAND_INS = "---\u00B5\u00D0'\"";
    private static final int CEDILLA = 0x327;
    private static final int OGONEK = 0x328;

    private final Sheet sheet;
    private final Map<Integer, Optional<Glyph>> glyphs = new ConcurrentHashMap<>();

    public SheetTypeface(String name) {
        sheet = new Sheet(name);
    }

    @Override
    public int height() {
        return sheet.setting("capitals");
    }

    @Override
    public int linePitch() {
        return sheet.setting("pitch");
    }

    @Override
    public Optional<Glyph> glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, this::make);
    }

    private Optional<Glyph> make(int codePoint) {
        if (SPACES.indexOf(codePoint) >= 0) {
            return Optional.of(Glyph.space(sheet.setting("space")));
        }
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return Optional.empty();
        }
        int lookalike = LOOKALIKES.indexOf(codePoint);
        return drawn(lookalike < 0 ? codePoint : STAND_INS.charAt(lookalike)).or(() -> composed(codePoint));
    }

    private Optional<Glyph> drawn(int codePoint) {
        return sheet.character(codePoint)
                .map(cell -> Glyph.of(cell, 0, -height(), cell.size().width() + sheet.setting("gap")));
    }

    private Optional<Glyph> composed(int codePoint) {
        int[] parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                .codePoints()
                .toArray();
        if (parts.length != 2) {
            return Optional.empty();
        }
        boolean below = parts[1] == CEDILLA || parts[1] == OGONEK;
        int letter = parts[0] == 'i' && !below ? 'ı' : parts[0];
        return drawn(letter).flatMap(base -> drawn(parts[1]).map(mark -> accented(base, mark.ink(), below)));
    }

    private Glyph accented(Glyph base, Bitmap mark, boolean below) {
        int width = Math.max(base.width(), mark.size().width());
        int markTop = below
                ? base.bottom()
                : base.top() - sheet.setting("lift") - mark.size().height();
        int top = Math.min(base.top(), markTop);
        int bottom = Math.max(base.bottom(), markTop + mark.size().height());
        Bitmap ink = Bitmap.blank(new Size(width, bottom - top))
                .overlay(base.ink(), (width - base.width()) / 2, base.top() - top)
                .overlay(mark, (width - mark.size().width()) / 2, markTop - top);
        return new Glyph(ink, 0, top, width + sheet.setting("gap"));
    }
}
