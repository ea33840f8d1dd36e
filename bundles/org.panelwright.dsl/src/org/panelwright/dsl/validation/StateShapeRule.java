package org.panelwright.dsl.validation;

import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.model.Lighting;
import org.panelwright.model.Loop;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.Show;
import org.panelwright.model.StateDeclaration;

/** A state shows one thing with one backlight, and loops and menus have something in them. */
final class StateShapeRule implements Rule {
    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        Rules.forEachObject(parsed, owner -> {
            if (owner instanceof StateDeclaration state) {
                findings.requireSingle(
                        state.getMembers().stream()
                                .filter(member -> member instanceof Show || member instanceof Loop)
                                .toList(),
                        "what this state shows");
                findings.requireSingle(EcoreUtil2.typeSelect(state.getMembers(), Lighting.class), "the backlight");
            } else if (owner instanceof Loop loop && loop.getFrames().isEmpty()) {
                findings.error(
                        LanguageProblem.EMPTY, Places.of(loop), "this loop has no frames", "add a picture to it");
            } else if (owner instanceof MenuDeclaration menu
                    && menu.getItems().stream().allMatch(item -> item.getGuard() != null)) {
                findings.error(
                        LanguageProblem.EMPTY,
                        Places.ofName(menu),
                        "this menu can be empty",
                        "add an item that has no 'if'");
            }
        });
    }
}
