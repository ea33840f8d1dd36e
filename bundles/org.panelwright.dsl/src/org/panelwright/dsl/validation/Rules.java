package org.panelwright.dsl.validation;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.syntax.Recovery;
import org.panelwright.model.Design;

/** Runs the checks that need only the text. Those that depend on parts, values or images are made while lowering. */
public final class Rules {
    private static final List<Rule> ALL = List.of(
            new PanelLineRule(),
            new ImportRule(),
            new SwitchRule(),
            new UniqueNameRule(),
            new ReferenceRule(),
            new NumberRule(),
            new StateShapeRule(),
            new GivenOnceRule(),
            new BoardFeatureRule());

    private Rules() {}

    public static ParsedDesign check(List<Design> files) {
        Findings findings = new Findings();
        files.forEach(file ->
                findings.diagnostics().addAll(Recovery.of(file.eResource()).diagnostics()));
        ParsedDesign unchecked = new ParsedDesign(files, List.of());
        ALL.forEach(rule -> rule.check(unchecked, findings));
        return new ParsedDesign(files, List.copyOf(findings.diagnostics()));
    }

    static void forEachObject(ParsedDesign parsed, Consumer<EObject> action) {
        parsed.files().forEach(file -> file.eAllContents().forEachRemaining(action));
    }
}
