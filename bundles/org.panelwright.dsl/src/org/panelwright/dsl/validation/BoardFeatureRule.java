package org.panelwright.dsl.validation;

import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Level;
import org.panelwright.model.Setting;
import org.panelwright.model.SetupDeclaration;

/** A design asks only for what its board can do. */
final class BoardFeatureRule implements Rule {
    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        parsed.board()
                .ifPresent(
                        board -> parsed.design().eAllContents().forEachRemaining(each -> check(each, board, findings)));
    }

    private static void check(EObject object, Board board, Findings findings) {
        BiConsumer<String, String> refuse = (problem, remedy) ->
                findings.error(LanguageProblem.NOT_ON_THIS_BOARD, Places.of(object), problem, remedy);
        if (object instanceof Level level && level.isBrightness() && board == Board.S0205) {
            refuse.accept("the S0205 has no brightness setting", "write 'contrast'");
        } else if (board.isKit() && object instanceof Setting && !(object.eContainer() instanceof Setting)) {
            refuse.accept("a kit's wiring is fixed", "remove this, or put the panel 'on gpio'");
        } else if (!board.isKit() && (object instanceof AttributeBlock || object instanceof SetupDeclaration)) {
            refuse.accept("only a kit has flash blocks", "write a state instead, or put the panel on a kit");
        }
    }
}
