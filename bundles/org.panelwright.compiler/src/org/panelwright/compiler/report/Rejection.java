package org.panelwright.compiler.report;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.DiagnosticCode;
import org.panelwright.files.Place;

/** Abandons one piece of a design, so that {@link Report#attempt} can go on to the next. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public Rejection(DiagnosticCode code, Place place, String problem, String remedy) {
        this(Diagnostic.error(code, place, problem, remedy));
    }

    public Rejection(Diagnostic diagnostic) {
        super(diagnostic == null ? null : diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    /** For a piece whose error has been reported already. */
    public static Rejection silent() {
        return new Rejection(null);
    }

    /** Passes on a value of the model unless it could not be read or linked, which has been reported already. */
    public static <T> T sound(T value) {
        if (value == null || value instanceof EObject object && object.eIsProxy()) {
            throw silent();
        }
        return value;
    }

    public Optional<Diagnostic> diagnostic() {
        return Optional.ofNullable(diagnostic);
    }
}
