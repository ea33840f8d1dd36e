package org.panelwright.flash;

import org.panelwright.files.DiagnosticCode;

/** Why a {@code .flash} file is refused. */
public enum FlashProblem implements DiagnosticCode {
    NOT_A_FLASH_FILE,
    FLASH_FILE_DAMAGED,
    FLASH_FILE_TOO_NEW
}
