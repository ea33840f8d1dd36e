package org.panelwright.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.Imports;
import org.panelwright.files.InputException;
import org.panelwright.model.Design;
import org.panelwright.model.ImportDeclaration;

/** Imported files can be read, and do not lead back to the file that imports them. */
final class ImportRule implements Rule {
    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        visit(parsed.design(), new ArrayList<>(), new HashSet<>(), findings);
    }

    private static void visit(Design design, List<Design> trail, Set<Design> seen, Findings findings) {
        trail.add(design);
        for (ImportDeclaration line : ParsedDesign.declarations(design, ImportDeclaration.class)) {
            try {
                Design imported = Imports.load(line);
                if (trail.contains(imported)) {
                    String cycle = Stream.concat(trail.stream().skip(trail.indexOf(imported)), Stream.of(imported))
                            .map(each ->
                                    Places.file(each.eResource()).getFileName().toString())
                            .collect(Collectors.joining(" -> "));
                    findings.error(
                            LanguageProblem.IMPORT_CYCLE,
                            Places.of(line),
                            "the imports form a cycle: " + cycle,
                            "move what they share into a file that imports neither");
                } else if (seen.add(imported)) {
                    visit(imported, trail, seen, findings);
                }
            } catch (InputException e) {
                findings.diagnostics().addAll(e.diagnostics());
            }
        }
        trail.remove(trail.size() - 1);
    }
}
