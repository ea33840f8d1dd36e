package org.panelwright.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.machine.hardware.Address;
import org.panelwright.model.Level;
import org.panelwright.model.PanelPackage.Literals;

/** Numbers lie within what the hardware takes. */
final class NumberRule implements Rule {
    private record Bounds(EAttribute attribute, String noun, int low, int high) {}

    private static final List<Bounds> BOUNDS = List.of(
            new Bounds(Literals.STATE_DECLARATION__ADDRESS, "address", 1, Address.COUNT),
            new Bounds(Literals.DESTINATION__ADDRESS, "address", 0, Address.COUNT),
            new Bounds(Literals.ATTRIBUTE_BLOCK__ADDRESS, "address", 1, Address.COUNT),
            new Bounds(Literals.ATTRIBUTE_BLOCK__END, "end address", 0, Address.COUNT),
            new Bounds(Literals.ATTRIBUTE_BLOCK__TIMER1, "timer", 0, 0xFF),
            new Bounds(Literals.ATTRIBUTE_BLOCK__TIMER2, "timer", 0, 0xFF),
            new Bounds(Literals.ATTRIBUTE_BLOCK__LED_ON, "LED code", 0, 0xFF),
            new Bounds(Literals.ATTRIBUTE_BLOCK__LED_OFF, "LED code", 0, 0xFF),
            new Bounds(Literals.SETUP_DECLARATION__CUSTOMER1, "customer byte", 0, 0xFF),
            new Bounds(Literals.SETUP_DECLARATION__CUSTOMER2, "customer byte", 0, 0xFF),
            new Bounds(Literals.SWITCH_DECLARATION__COLUMN, "column", 0, 99),
            new Bounds(Literals.SWITCH_DECLARATION__ROW, "row", 0, 99),
            new Bounds(Literals.PICTURE__FONT_SIZE, "font size", 4, 64),
            new Bounds(Literals.PICTURE__GREYS, "number of greys", 2, 4),
            new Bounds(Literals.PRESS_STEP__TIMES, "number of presses", 1, 10_000));

    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        Rules.forEachObject(parsed, owner -> {
            for (Bounds bounds : BOUNDS) {
                if (bounds.attribute().getEContainingClass().isSuperTypeOf(owner.eClass())) {
                    findings.requireRange(owner, bounds.attribute(), bounds.noun(), bounds.low(), bounds.high());
                }
            }
            if (owner instanceof Level level) {
                findings.requireRange(
                        level, Literals.LEVEL__VALUE, level.isBrightness() ? "brightness" : "contrast", 0, 7);
            }
        });
    }
}
