package org.panelwright.compiler.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.DiagnosticCode;
import org.panelwright.files.Place;

/** The diagnostics of one compilation. A line that is lowered many times is reported once for each kind of fault. */
public final class Report {
    private record Key(DiagnosticCode code, Place place) {}

    private final Map<Key, Diagnostic> diagnostics = new LinkedHashMap<>();
    private boolean hasErrors;

    public Report(List<Diagnostic> earlier) {
        earlier.forEach(this::add);
    }

    public void add(Diagnostic diagnostic) {
        diagnostics.putIfAbsent(new Key(diagnostic.code(), diagnostic.place()), diagnostic);
        hasErrors |= diagnostic.isError();
    }

    public void error(DiagnosticCode code, Place place, String problem, String remedy) {
        add(Diagnostic.error(code, place, problem, remedy));
    }

    public void warning(DiagnosticCode code, Place place, String problem, String remedy) {
        add(Diagnostic.warning(code, place, problem, remedy));
    }

    /** The result of {@code work}, or nothing when it is rejected. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Rejection rejection) {
            rejection.diagnostic().ifPresent(this::add);
            return Optional.empty();
        }
    }

    /** The results for those items that are not rejected. */
    public <S, T> List<T> attemptEach(List<S> items, Function<S, T> work) {
        return items.stream()
                .flatMap(item -> attempt(() -> work.apply(item)).stream())
                .toList();
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    public List<Diagnostic> sorted() {
        return diagnostics.values().stream().sorted(Diagnostic.BY_PLACE).toList();
    }
}
