package org.panelwright.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.dsl.syntax.Recovery;
import org.panelwright.files.Spelling;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.model.Named;

/** Every name that is used is declared. */
final class ReferenceRule implements Rule {
    /** Looking for a near name costs time for each name there is, so a flood of errors goes without. */
    private static final int MOST_SUGGESTIONS = 200;

    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        Rules.forEachObject(parsed, owner -> {
            for (EReference reference : owner.eClass().getEAllReferences()) {
                if (!reference.isContainment() && owner.eIsSet(reference)) {
                    List<?> targets =
                            reference.isMany() ? (List<?>) owner.eGet(reference) : List.of(owner.eGet(reference));
                    for (int i = 0; i < targets.size(); i++) {
                        if (((EObject) targets.get(i)).eIsProxy()) {
                            report(parsed, owner, reference, i, findings);
                        }
                    }
                }
            }
        });
    }

    private static void report(ParsedDesign parsed, EObject owner, EReference reference, int index, Findings findings) {
        INode node = NodeModelUtils.findNodesForFeature(owner, reference).get(index);
        String name = NodeModelUtils.getTokenText(node);
        if (parsed.files().stream()
                .anyMatch(file -> Recovery.of(file.eResource()).lost(name))) {
            return;
        }
        List<NameKind> kinds = NameKind.wantedBy(reference);
        boolean anything = kinds.size() == NameKind.values().length;
        NameKind kind = kinds.get(0);
        String remedy = anything ? "declare it, for instance with 'var " + name + " = false'" : declare(kind, name);
        if (findings.diagnostics().size() < MOST_SUGGESTIONS) {
            remedy = Spelling.suggest(
                    name,
                    Names.visible(owner, kinds).stream().map(Named::getName).toList(),
                    remedy);
        }
        findings.error(
                anything ? LanguageProblem.UNKNOWN_NAME : LanguageProblem.valueOf("UNKNOWN_" + kind.name()),
                Places.of(owner.eResource(), node),
                "unknown " + (anything ? "name" : kind.noun()) + " '" + name + "'",
                remedy);
    }

    private static String declare(NameKind kind, String name) {
        return switch (kind) {
            case STATE -> "declare it with 'state " + name + " { ... }'";
            case SWITCH -> "declare it with 'switch " + name + " starts ...'";
            case PICTURE -> "declare it with 'picture " + name + " = ...'";
            case COLOUR -> "use " + String.join(", ", Colour.words()) + " or #RRGGBB";
            case VARIABLE, SYMBOL -> "declare it with 'var " + name + " = false' or 'var " + name + " 0..5'";
        };
    }
}
