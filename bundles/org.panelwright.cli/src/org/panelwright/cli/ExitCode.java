package org.panelwright.cli;

/** How a command ends. */
public enum ExitCode {
    DONE(0),
    BAD_INPUT(1),
    USAGE(2),
    DEVICE_FAILED(3),
    INTERRUPTED(130);

    private final int value;

    ExitCode(int value) {
        this.value = value;
    }

    public int value() {
        return value;
    }
}
