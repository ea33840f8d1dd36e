package org.panelwright.authoring;

import java.util.List;
import java.util.Optional;
import org.panelwright.dsl.PartWords;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.files.Replacement;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.Level;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;

/** Edits the panel line, the contrast and the variables. */
public final class PanelEdits {
    private PanelEdits() {}

    public static List<Replacement> setName(Draft draft, String name) throws Refusal {
        Span span = Editor.span(draft.parsed().design(), PanelPackage.Literals.DESIGN__NAME)
                .orElseThrow(() -> new Refusal("this file has no panel line", "add one in the text"));
        return new Editor(draft).rewrite(span, Phrases.name(name)).done();
    }

    /** Parts that do not fit become the new board's own, and contrast turns into brightness or back. */
    public static List<Replacement> setBoard(Draft draft, Board board) throws Refusal {
        Editor editor = new Editor(draft);
        List<SwitchDeclaration> modules = draft.parsed().own(SwitchDeclaration.class);
        Span word = Editor.span(draft.parsed().design(), PanelPackage.Literals.DESIGN__BOARD)
                .orElseThrow(() -> new Refusal("this file has no panel line", "add one in the text"));
        if (draft.parsed().board().equals(Optional.of(board))) {
            return List.of();
        }
        if (modules.size() > board.moduleLimit()) {
            throw new Refusal(
                    board.word() + " takes " + board.moduleLimit() + " switches and this panel has " + modules.size(),
                    "remove some first");
        }
        for (SwitchDeclaration each : modules) {
            Part part = SwitchEdits.part(draft, each).orElse(board.parts().get(0));
            if (!board.parts().contains(part)) {
                Editor.span(each, PanelPackage.Literals.SWITCH_DECLARATION__PARTS)
                        .ifPresent(editor::erase);
            } else if (!PartWords.resolve(board, each.getParts()).equals(Optional.of(part))) {
                SwitchEdits.part(editor, each, part.words());
            }
        }
        for (Level level : draft.parsed().own(Level.class)) {
            editor.rewrite(Span.of(editor.tokens(Editor.span(level)).get(0)), levelWord(board));
        }
        return editor.rewrite(word, board.word()).done();
    }

    public static String levelWord(Board board) {
        return board == Board.S0205 ? "contrast" : "brightness";
    }

    /** Sets the contrast or brightness. */
    public static List<Replacement> setLevel(Draft draft, int value) throws Refusal {
        Editor editor = new Editor(draft);
        String number = Phrases.number(Integer.toString(value), 0, 7, "use 0 to 7");
        List<Level> present = draft.parsed().own(Level.class);
        return present.isEmpty()
                ? editor.declare(Level.class, levelWord(SwitchEdits.board(draft)) + " " + number)
                        .done()
                : editor.rewrite(
                                Editor.span(present.get(0), PanelPackage.Literals.LEVEL__VALUE)
                                        .orElseThrow(),
                                number)
                        .done();
    }

    public static Added addVariable(Draft draft, String wish, VariableValues values) throws Refusal {
        String name = draft.freshName(NameKind.VARIABLE, wish);
        return new Added(
                new Editor(draft)
                        .declare(VariableDeclaration.class, "var " + name + " " + values.write())
                        .done(),
                List.of(name));
    }

    public static List<Replacement> setVariable(Draft draft, VariableDeclaration variable, VariableValues values)
            throws Refusal {
        return new Editor(draft, variable)
                .rewrite(Editor.span(variable), "var " + variable.getName() + " " + values.write())
                .done();
    }
}
