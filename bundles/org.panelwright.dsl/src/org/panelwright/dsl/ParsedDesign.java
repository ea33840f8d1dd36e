package org.panelwright.dsl;

import java.util.List;
import java.util.Optional;
import org.panelwright.files.Diagnostic;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.Declaration;
import org.panelwright.model.Design;

/**
 * A design that has been parsed, linked and checked, with the files that it imports. Declarations with syntax errors
 * are left out of the model; a value that could not be read is null, and a name that could not be found is a proxy.
 *
 * @param files the design itself first, then each imported file once
 */
public record ParsedDesign(List<Design> files, List<Diagnostic> diagnostics) {
    public Design design() {
        return files.get(0);
    }

    public Optional<Board> board() {
        return Board.named(design().getBoard());
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** The declarations of one kind in the design's own file. */
    public <T extends Declaration> List<T> own(Class<T> kind) {
        return declarations(design(), kind);
    }

    /** The declarations of one kind in the design and all that it imports. */
    public <T extends Declaration> List<T> all(Class<T> kind) {
        return files.stream().flatMap(file -> declarations(file, kind).stream()).toList();
    }

    public static <T extends Declaration> List<T> declarations(Design design, Class<T> kind) {
        return design.getDeclarations().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
