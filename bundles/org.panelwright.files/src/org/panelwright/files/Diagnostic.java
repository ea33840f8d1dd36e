package org.panelwright.files;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;

/** Something to tell the user about one of their files: where, what is wrong, and how to mend it. */
public record Diagnostic(Severity severity, DiagnosticCode code, Place place, String problem, String remedy) {
    public static final Comparator<Diagnostic> BY_PLACE = Comparator.comparing((Diagnostic each) -> each.place.file())
            .thenComparingInt(each -> each.place.line())
            .thenComparingInt(each -> each.place.column());

    public static Diagnostic error(DiagnosticCode code, Place place, String problem, String remedy) {
        return new Diagnostic(Severity.ERROR, code, place, problem, remedy);
    }

    public static Diagnostic warning(DiagnosticCode code, Place place, String problem, String remedy) {
        return new Diagnostic(Severity.WARNING, code, place, problem, remedy);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public String message() {
        return problem + "; " + remedy;
    }

    /** The form {@code file:line:column: error: problem; remedy}. */
    public String describe(Path directory) {
        return place.describe(directory) + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message();
    }
}
