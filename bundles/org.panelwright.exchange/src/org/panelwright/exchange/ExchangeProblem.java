package org.panelwright.exchange;

import org.panelwright.files.DiagnosticCode;

/** What an import or an export can have to say. */
public enum ExchangeProblem implements DiagnosticCode {
    /** The only refusal that asking to overwrite lifts. */
    OUTPUT_EXISTS,
    OUTPUT_IN_THE_WAY,
    UNKNOWN_SOURCE,
    NO_CONTENT,
    PAST_LIMIT,
    SEVERAL_WORKBOOKS,
    SEVERAL_SHEETS,
    NO_SUCH_SHEET,
    BAD_WORKBOOK,
    OTHER_CONTROLLER,
    BAD_ROW,
    BAD_CELL,
    SHORT_CELLS,
    ADDRESS_TWICE,
    WRONG_SIZE,
    NOT_MONOCHROME,
    NAME_ORDER,
    NO_WORKBOOK,
    NO_BITMAPS,
    LEFT_OUT,
    NOT_EXACT
}
