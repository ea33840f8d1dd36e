package org.panelwright.pixels.font;

import java.util.Optional;
import org.panelwright.pixels.PictureException;

/** The glyphs of a font at one size. Safe to share between threads. */
public interface Typeface {
    int height();

    /** From one baseline to the next, where there is room. */
    int linePitch();

    Optional<Glyph> glyph(int codePoint) throws PictureException;
}
