package org.panelwright.files;

/** What can go wrong with a file before its content is looked at. */
public enum FileProblem implements DiagnosticCode {
    FILE_MISSING,
    FILE_UNREADABLE,
    FILE_TOO_LARGE,
    FILE_NOT_TEXT,
    FILE_UNWRITABLE
}
