package org.panelwright.files;

import java.util.List;

/** A user's file is wrong, or cannot be read or written. The command line exits with 1. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.get(0).message());
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(DiagnosticCode code, Place place, String problem, String remedy) {
        this(List.of(Diagnostic.error(code, place, problem, remedy)));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
