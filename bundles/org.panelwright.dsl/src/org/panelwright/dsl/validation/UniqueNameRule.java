package org.panelwright.dsl.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.files.Place;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Declaration;
import org.panelwright.model.Named;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;

/** No name is declared twice in its set, and no two things are pinned to one address. */
final class UniqueNameRule implements Rule {
    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        Map<NameKind, List<Named>> byKind = new EnumMap<>(NameKind.class);
        Map<Integer, Declaration> addresses = new HashMap<>();
        for (Declaration declaration : parsed.all(Declaration.class)) {
            boolean foreignSwitch =
                    declaration instanceof SwitchDeclaration && declaration.eContainer() != parsed.design();
            if (declaration instanceof Named named && !foreignSwitch) {
                byKind.computeIfAbsent(NameKind.of(named), kind -> new ArrayList<>())
                        .add(named);
            }
            if (declaration instanceof StateDeclaration state) {
                checkNames(state.getParameters(), "parameter", findings);
                checkAddress(state, state.getAddress(), addresses, findings);
            } else if (declaration instanceof AttributeBlock block) {
                checkAddress(block, block.getAddress(), addresses, findings);
            } else if (declaration instanceof VariableDeclaration variable) {
                checkNames(variable.getSymbols(), "value", findings);
            }
        }
        byKind.forEach((kind, declared) -> checkNames(declared, kind.noun(), findings));
    }

    private static void checkNames(List<? extends Named> declared, String noun, Findings findings) {
        Map<String, Named> first = new HashMap<>();
        for (Named named : declared) {
            Named earlier = named.getName() == null ? null : first.putIfAbsent(named.getName(), named);
            if (earlier != null) {
                findings.error(
                        LanguageProblem.DUPLICATE_NAME,
                        Places.ofName(named),
                        "there is already a " + noun + " named '" + named.getName() + "' " + where(earlier, named),
                        "rename one of them");
            }
        }
    }

    private static void checkAddress(
            Declaration owner, Integer address, Map<Integer, Declaration> taken, Findings findings) {
        Declaration earlier = address == null ? null : taken.putIfAbsent(address, owner);
        if (earlier != null) {
            findings.error(
                    LanguageProblem.ADDRESS_TAKEN,
                    Places.of(owner, owner.eClass().getEStructuralFeature("address")),
                    String.format("address 0x%04X is already taken %s", address, where(earlier, owner)),
                    "choose another address");
        }
    }

    private static String where(EObject earlier, EObject later) {
        Place place = Places.of(earlier);
        return "on line " + place.line()
                + (earlier.eResource() == later.eResource()
                        ? ""
                        : " of " + place.file().getFileName());
    }
}
