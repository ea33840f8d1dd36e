package org.panelwright.pixels.font;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.image.Headless;
import org.panelwright.pixels.image.Outline;
import org.panelwright.pixels.source.Source;

/** A TrueType or OpenType font. FontBox reads it, because AWT's fonts need fontconfig and differ between machines. */
public final class OutlineTypeface implements Typeface {
    private static final int DEFAULT_HEIGHT = 12;

    /** Held here because a logger that nobody holds forgets its level. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache.fontbox");

    private final Source source;
    private final TrueTypeFont font;
    private final CmapLookup characters;
    private final int height;
    private final double scale;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private OutlineTypeface(Source source, int height) throws IOException, PictureException {
        this.source = source;
        this.height = height;
        font = parse(source);
        characters = font.getUnicodeCmapLookup();
        if (font.getUnitsPerEm() < 16) {
            throw source.corrupt("is damaged and cannot be read");
        }
        scale = (double) height / font.getUnitsPerEm();
    }

    public static Typeface read(Source source, OptionalInt pixelHeight) throws PictureException {
        LIBRARY_LOG.setLevel(Level.OFF);
        Headless.ensure();
        try {
            return new OutlineTypeface(source, pixelHeight.orElse(DEFAULT_HEIGHT));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw source.corrupt("is damaged, or has no outlines for Unicode characters");
        }
    }

    private static TrueTypeFont parse(Source source) throws IOException {
        if (!source.has(0, "ttcf")) {
            return new OTFParser().parse(new RandomAccessReadBuffer(source.bytes()));
        }
        // Closing the collection would close its fonts, and it holds nothing but memory.
        List<TrueTypeFont> fonts = new ArrayList<>();
        new TrueTypeCollection(new ByteArrayInputStream(source.bytes())).processAllFonts(fonts::add);
        return fonts.get(0);
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int linePitch() {
        return height + 1;
    }

    @Override
    public synchronized Optional<Glyph> glyph(int codePoint) throws PictureException {
        try {
            int id = characters.getGlyphId(codePoint);
            if (id != 0 && !glyphs.containsKey(id)) {
                glyphs.put(id, draw(id));
            }
            return Optional.ofNullable(glyphs.get(id));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw source.corrupt(String.format(Locale.ROOT, "has a damaged glyph for U+%04X", codePoint));
        }
    }

    private Glyph draw(int id) throws IOException {
        int advance = (int) Math.round(font.getAdvanceWidth(id) * scale);
        Shape outline = AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(outline(id));
        Rectangle bounds = outline.getBounds();
        if (bounds.isEmpty()) {
            return Glyph.space(advance);
        }
        if (Math.max(bounds.width, bounds.height) > 8 * height) {
            throw new IOException("a glyph far larger than its font");
        }
        bounds.grow(1, 1);
        Glyph glyph = Glyph.of(Outline.fill(outline, bounds), bounds.x, bounds.y, advance);
        // Rounding must not join letters that the font keeps apart.
        boolean apart = outline.getBounds2D().getMaxX() < font.getAdvanceWidth(id) * scale;
        int left = apart ? Math.max(0, glyph.left()) : glyph.left();
        return new Glyph(glyph.ink(), left, glyph.top(), apart ? Math.max(advance, left + glyph.width() + 1) : advance);
    }

    private Shape outline(int id) throws IOException {
        if (font instanceof OpenTypeFont open && open.isPostScript()) {
            return open.getCFF().getFont().getType2CharString(id).getPath();
        }
        GlyphData data = font.getGlyph().getGlyph(id);
        return data == null ? new Rectangle() : data.getPath();
    }
}
