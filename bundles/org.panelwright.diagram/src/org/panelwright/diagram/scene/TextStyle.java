package org.panelwright.diagram.scene;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.panelwright.diagram.layout.Point;

/**
 * The kinds of text on a diagram. They are measured in a font that the product carries, so a layout is the same on
 * every machine. Liberation Sans has the widths of Arial and Helvetica, which a screen or an SVG viewer may use instead.
 */
public enum TextStyle {
    TITLE(13, true),
    LABEL(11, true),
    PLAIN(11, false),
    SMALL(10, false);

    private static final Face REGULAR = new Face("LiberationSans-Regular.ttf");
    private static final Face BOLD = new Face("LiberationSans-Bold.ttf");

    private final int size;
    private final boolean bold;

    TextStyle(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** The height of an em, in points. */
    public int size() {
        return size;
    }

    public boolean isBold() {
        return bold;
    }

    /** How far the baseline lies below the middle of a line. */
    public double drop() {
        return Math.rint(size * 0.36);
    }

    public double width(String text) {
        Face face = face();
        double ems = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            ems += face.advance(text.codePointAt(i));
        }
        return ems * size;
    }

    /** The text, or as much of it as fits with an ellipsis. */
    String shortened(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int end = 0;
        double used = width("…");
        while (used + face().advance(text.codePointAt(end)) * size <= room) {
            used += face().advance(text.codePointAt(end)) * size;
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end).stripTrailing() + "…";
    }

    /** Breaks at spaces, into {@code most} lines of which the last may be shortened. */
    public List<String> wrapped(String text, double room, int most) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ")) {
            int last = lines.size() - 1;
            if (last >= 0 && (lines.size() == most || width(lines.get(last) + " " + word) <= room)) {
                lines.set(last, shortened(lines.get(last) + " " + word, 2 * room));
            } else {
                lines.add(word);
            }
        }
        return lines.stream().map(line -> shortened(line, room)).toList();
    }

    /** Whether the font has every character of a text. */
    public boolean covers(String text) {
        return text.codePoints().allMatch(face()::has);
    }

    /** The shape of a line of text whose baseline starts at {@code origin}. */
    public Consumer<Surface.Tracer> outline(String text, Point origin) {
        return tracer -> {
            double pen = origin.x();
            double[] at = new double[6];
            for (int character : text.codePoints().toArray()) {
                PathIterator piece = face().outline(character)
                        .getPathIterator(new AffineTransform(size, 0, 0, -size, pen, origin.y()));
                for (; !piece.isDone(); piece.next()) {
                    // TrueType has no cubic curves, and filling closes each contour.
                    switch (piece.currentSegment(at)) {
                        case PathIterator.SEG_MOVETO -> tracer.move(new Point(at[0], at[1]));
                        case PathIterator.SEG_LINETO -> tracer.line(new Point(at[0], at[1]));
                        case PathIterator.SEG_QUADTO -> tracer.curve(new Point(at[0], at[1]), new Point(at[2], at[3]));
                        default -> {}
                    }
                }
                pen += face().advance(character) * size;
            }
        };
    }

    private Face face() {
        return bold ? BOLD : REGULAR;
    }

    /** One font file, in ems. */
    private static final class Face {
        private final TrueTypeFont font;
        private final CmapLookup characters;
        private final double unit;
        private final Map<Integer, Double> advances = new ConcurrentHashMap<>();

        Face(String resource) {
            try (InputStream in = TextStyle.class.getResourceAsStream(resource)) {
                font = new TTFParser().parse(new RandomAccessReadBuffer(in));
                characters = font.getUnicodeCmapLookup();
                unit = 1.0 / font.getUnitsPerEm();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        boolean has(int character) {
            return characters.getGlyphId(character) != 0;
        }

        double advance(int character) {
            return advances.computeIfAbsent(character, this::measure);
        }

        /** What the font lacks is mostly East Asian, and a whole em wide in the font that stands in. */
        private synchronized double measure(int character) {
            try {
                int glyph = characters.getGlyphId(character);
                return glyph == 0 ? 1 : font.getAdvanceWidth(glyph) * unit;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        synchronized Path2D outline(int character) {
            try {
                return new Path2D.Double(
                        font.getGlyph()
                                .getGlyph(characters.getGlyphId(character))
                                .getPath(),
                        AffineTransform.getScaleInstance(unit, unit));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
