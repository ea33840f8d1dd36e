package org.panelwright.editing;

/** A stretch of text to colour. {@code declares} is set for the name in a declaration. */
public record Highlight(int offset, int length, Style style, boolean declares) {
    /** What a stretch is. The lexer alone tells only those up to {@link #INVALID} apart. */
    public enum Style {
        KEYWORD,
        SIGN,
        NAME,
        NUMBER,
        COLOUR,
        STRING,
        COMMENT,
        INVALID,
        STATE,
        SWITCH,
        PICTURE,
        VARIABLE,
        PARAMETER,
        /** A value of an enumeration, or a board, part, font, icon, fit or alignment. */
        CONSTANT
    }
}
