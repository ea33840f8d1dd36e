package org.panelwright.editing;

import org.panelwright.files.DiagnosticCode;

/** Why a rename is refused, or a check of the layout fails. */
public enum EditingProblem implements DiagnosticCode {
    NOTHING_TO_RENAME,
    NOT_A_NAME,
    NAME_TAKEN,
    UNREADABLE_TEXT,
    NOT_FORMATTED
}
