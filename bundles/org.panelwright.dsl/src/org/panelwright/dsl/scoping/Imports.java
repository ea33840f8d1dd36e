package org.panelwright.dsl.scoping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.DesignReader;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.UserPaths;
import org.panelwright.dsl.syntax.RecoveringLoader;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;
import org.panelwright.model.Design;
import org.panelwright.model.ImportDeclaration;

/** Finds and loads the files that a design imports, each once, into the design's own resource set. */
public final class Imports {
    private static final int MOST_FILES = 100;

    private Imports() {}

    /** The resource's design, then all that it imports directly or not. Files that cannot be read are left out. */
    public static List<Design> closure(Resource resource) {
        List<Design> designs = new ArrayList<>(EcoreUtil2.typeSelect(resource.getContents(), Design.class));
        for (int i = 0; i < designs.size(); i++) {
            for (ImportDeclaration line : ParsedDesign.declarations(designs.get(i), ImportDeclaration.class)) {
                find(line).filter(imported -> !designs.contains(imported)).ifPresent(designs::add);
            }
        }
        return designs;
    }

    public static Optional<Design> find(ImportDeclaration line) {
        try {
            return Optional.of(load(line));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The imported file; the exception's place is the import line. */
    public static Design load(ImportDeclaration line) throws InputException {
        String written = Objects.requireNonNullElse(line.getPath(), "");
        Path file = UserPaths.resolve(Places.file(line.eResource()), written)
                .orElseThrow(() ->
                        refusal(line, "this is not a path", "remove the characters that a file name cannot have"));
        ResourceSet resources = line.eResource().getResourceSet();
        Resource resource = resources.getResource(Places.uri(file), false);
        if (resource == null || resource.getContents().isEmpty()) {
            if (resources.getResources().stream()
                            .filter(each -> !each.eAdapters().isEmpty())
                            .count()
                    > MOST_FILES) {
                throw refusal(
                        line, "the design has more than the limit of " + MOST_FILES + " files", "join some of them");
            }
            resource = RecoveringLoader.load(resources, file, read(line, file));
        }
        return (Design) resource.getContents().get(0);
    }

    private static TextFile read(ImportDeclaration line, Path file) throws InputException {
        try {
            return TextFile.read(file, DesignReader.MEBIBYTE_LIMIT);
        } catch (InputException e) {
            Diagnostic cause = e.diagnostics().get(0);
            throw refusal(
                    line,
                    "cannot import \"" + line.getPath() + "\": " + cause.problem(),
                    cause.code() == FileProblem.FILE_MISSING ? UserPaths.suggestSibling(file) : cause.remedy());
        }
    }

    private static InputException refusal(ImportDeclaration line, String problem, String remedy) {
        return new InputException(LanguageProblem.BAD_IMPORT, Places.of(line), problem, remedy);
    }
}
