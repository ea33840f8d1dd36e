package org.panelwright.deploy.gpio.wiring;

import org.panelwright.files.DiagnosticCode;

/** What can be wrong with a wired panel. */
public enum WiringProblem implements DiagnosticCode {
    WIRING_UNKNOWN_KEY,
    WIRING_BAD_VALUE,
    WIRING_CONFLICT,
    WIRING_INCOMPLETE,
    WIRING_UNUSED,
    PIN_USED_TWICE,
    CLOCK_TOO_FAST,
    TOO_MANY_MODULES,
    VLC_UNSWITCHED,
    TOO_MANY_CUSTOM_CHARACTERS,
    NOTHING_TO_FLASH
}
