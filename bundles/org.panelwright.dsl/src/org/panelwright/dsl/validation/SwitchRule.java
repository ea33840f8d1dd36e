package org.panelwright.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.dsl.LanguageProblem;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.PartWords;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.syntax.Recovery;
import org.panelwright.files.Spelling;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.SwitchDeclaration;

/** The switches fit the board, in number and in kind, and no two share a place on the grid. */
final class SwitchRule implements Rule {
    @Override
    public void check(ParsedDesign parsed, Findings findings) {
        parsed.board().ifPresent(board -> check(parsed, board, findings));
    }

    private static void check(ParsedDesign parsed, Board board, Findings findings) {
        List<SwitchDeclaration> switches = parsed.own(SwitchDeclaration.class);
        if (switches.isEmpty() && !Recovery.of(parsed.design().eResource()).lostText()) {
            findings.error(
                    LanguageProblem.NO_SWITCH,
                    Places.of(parsed.design(), PanelPackage.Literals.DESIGN__NAME),
                    "the panel has no switch",
                    "add a line such as 'switch left starts Idle'");
        }
        if (switches.size() > board.moduleLimit()) {
            SwitchDeclaration extra = switches.get(board.moduleLimit());
            findings.error(
                    LanguageProblem.TOO_MANY_SWITCHES,
                    Places.ofName(extra),
                    "'" + extra.getName() + "' is one too many: " + board.word() + " takes " + board.moduleLimit()
                            + " switches or displays",
                    board.isKit() ? "remove it, or put the panel 'on gpio'" : "split the panel");
        }
        switches.forEach(each -> checkPart(each, board, findings));
        switches.stream()
                .filter(each -> each.getColumn() != null && each.getRow() != null)
                .collect(Collectors.groupingBy(each -> each.getColumn() + ", " + each.getRow()))
                .forEach((cell, sharing) -> findings.requireSingle(sharing, "grid " + cell));
    }

    private static void checkPart(SwitchDeclaration declared, Board board, Findings findings) {
        List<String> words = declared.getParts();
        Optional<Part> part = PartWords.resolve(board, words);
        if (part.filter(board.parts()::contains).isPresent()) {
            return;
        }
        String fitting = "use " + board.parts().stream().map(Part::words).collect(Collectors.joining(" or "));
        for (int i = 0; i < words.size(); i++) {
            if (PartWords.resolve(board, List.of(words.get(i))).isEmpty()) {
                List<String> known = Stream.concat(PartWords.all().stream(), Stream.of("starts"))
                        .toList();
                findings.error(
                        LanguageProblem.UNKNOWN_PART,
                        Places.of(declared, PanelPackage.Literals.SWITCH_DECLARATION__PARTS, i),
                        "unknown part '" + words.get(i) + "'",
                        Spelling.suggest(words.get(i), known, fitting));
                return;
            }
        }
        findings.error(
                LanguageProblem.NOT_ON_THIS_BOARD,
                Places.of(declared, PanelPackage.Literals.SWITCH_DECLARATION__PARTS),
                "'" + String.join(" ", words) + "' is not a part that fits " + board.word(),
                fitting);
    }
}
