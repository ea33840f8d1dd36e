package org.panelwright.dsl.validation;

import java.util.List;
import java.util.stream.Stream;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.syntax.Recovery;
import org.panelwright.files.Place;
import org.panelwright.files.Spelling;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.Design;
import org.panelwright.model.PanelPackage;

/** A design starts with its name and a known board. */
final class PanelLineRule implements Rule {
    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        Design design = parsed.design();
        if (design.getName() == null && !Recovery.of(design.eResource()).lostText()) {
            findings.error(
                    LanguageProblem.MISSING_PANEL_LINE,
                    Place.atLine(Places.file(design.eResource()), 1, 1),
                    design.getDeclarations().isEmpty() ? "the design is empty" : "the panel line is missing",
                    "start the file with a line such as 'panel Kettle on s0205', or 'library Name' if it is only imported");
        } else if (design.getBoard() != null && parsed.board().isEmpty()) {
            List<String> boards = Stream.of(Board.values()).map(Board::word).toList();
            findings.error(
                    LanguageProblem.UNKNOWN_BOARD,
                    Places.of(design, PanelPackage.Literals.DESIGN__BOARD),
                    "unknown board '" + design.getBoard() + "'",
                    Spelling.suggest(design.getBoard(), boards, "use one of " + String.join(", ", boards)));
        }
    }
}
