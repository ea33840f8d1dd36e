package org.panelwright.pixels;

import org.panelwright.files.DiagnosticCode;

/** What can go wrong in making a picture. */
public enum PictureProblem implements DiagnosticCode {
    TEXT_TOO_LARGE,
    GLYPH_MISSING,
    FONT_MISSING,
    FONT_UNREADABLE,
    FONT_CORRUPT,
    FONT_UNSUPPORTED,
    FONT_TOO_LARGE,
    FONT_SIZE,
    IMAGE_MISSING,
    IMAGE_UNREADABLE,
    IMAGE_CORRUPT,
    IMAGE_UNSUPPORTED,
    IMAGE_TOO_LARGE,
    ICON_UNKNOWN,
    ICON_TOO_LARGE
}
