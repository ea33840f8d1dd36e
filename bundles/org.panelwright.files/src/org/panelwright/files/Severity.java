package org.panelwright.files;

/** An error stops a build; a warning or a note does not. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE
}
