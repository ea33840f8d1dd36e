package org.panelwright.dsl.validation;

import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.model.Declaration;
import org.panelwright.model.Level;
import org.panelwright.model.PanelPackage.Literals;
import org.panelwright.model.SetupDeclaration;
import org.panelwright.model.Wiring;

/** What the grammar takes in any order is still given only once, so that no line is silently overruled. */
final class GivenOnceRule implements Rule {
    private static final Map<EStructuralFeature, String> FIELDS = Map.of(
            Literals.ATTRIBUTE_BLOCK__PICTURE, "show",
            Literals.ATTRIBUTE_BLOCK__END, "end",
            Literals.ATTRIBUTE_BLOCK__TIMER1, "timers",
            Literals.ATTRIBUTE_BLOCK__FIRST_PRESS, "press",
            Literals.ATTRIBUTE_BLOCK__FIRST_JUMP, "jump",
            Literals.ATTRIBUTE_BLOCK__LED_ON, "leds",
            Literals.SETUP_DECLARATION__CUSTOMER1, "customer",
            Literals.SETUP_DECLARATION__TICK, "tick");

    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        findings.requireSingle(parsed.own(Level.class), "the contrast or brightness");
        findings.requireSingle(parsed.own(SetupDeclaration.class), "the setup");
        findings.requireSingle(parsed.own(Wiring.class), "the wiring");
        for (Declaration declaration : parsed.all(Declaration.class)) {
            FIELDS.forEach((feature, keyword) -> {
                if (feature.getEContainingClass() == declaration.eClass()
                        && NodeModelUtils.findNodesForFeature(declaration, feature)
                                        .size()
                                > 1) {
                    findings.error(
                            LanguageProblem.GIVEN_TWICE,
                            Places.of(declaration, feature, 1),
                            "'" + keyword + "' is given twice",
                            "keep only one");
                }
            });
        }
    }
}
