package org.panelwright.dsl;

import org.panelwright.files.DiagnosticCode;

/** What can be wrong with a design's text before it is lowered. */
public enum LanguageProblem implements DiagnosticCode {
    ENCODING_GUESSED,
    SYNTAX,
    UNCLOSED_BRACE,
    KEYWORD_AS_NAME,
    BAD_VALUE,
    NESTED_TOO_DEEPLY,
    MISSING_PANEL_LINE,
    UNKNOWN_BOARD,
    UNKNOWN_PART,
    UNKNOWN_STATE,
    UNKNOWN_SWITCH,
    UNKNOWN_PICTURE,
    UNKNOWN_VARIABLE,
    UNKNOWN_COLOUR,
    UNKNOWN_NAME,
    DUPLICATE_NAME,
    GIVEN_TWICE,
    OUT_OF_RANGE,
    ADDRESS_TAKEN,
    NO_SWITCH,
    TOO_MANY_SWITCHES,
    NOT_ON_THIS_BOARD,
    EMPTY,
    BAD_IMPORT,
    IMPORT_CYCLE
}
