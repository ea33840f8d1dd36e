package org.panelwright.compiler;

import org.panelwright.files.DiagnosticCode;

/** What the compiler can find wrong with a design whose text is in order. */
public enum CompilerProblem implements DiagnosticCode {
    WRONG_TYPE,
    WRONG_ARGUMENTS,
    BAD_OPTION,
    BAD_VALUE,
    CYCLE,
    TOO_COMPLEX,
    NO_START,
    START_OVERRULED,
    NO_DURATION,
    NO_SUCH_COLOUR,
    NOT_ON_THIS_PART,
    NOT_ON_A_KIT,
    MOVED_TWICE,
    BAD_MENU,
    BAD_BLOCK,
    EMPTY_ADDRESS,
    ADDRESS_TAKEN,
    VALUE_OUT_OF_RANGE,
    OTHER_STATE_UNKNOWN,
    DOES_NOT_FIT,
    INEXACT_DURATION,
    PIN_SHARED,
    UNREACHABLE_STATE,
    UNREACHABLE_ITEM,
    NEVER_FIRES,
    DEAD_END,
    SEARCH_CUT_SHORT,
    LIBRARY
}
