package org.panelwright.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panelwright.dsl.PartWords;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.files.Place;
import org.panelwright.files.Replacement;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelGrid;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.PanelModule.Cell;
import org.panelwright.machine.StateId;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;
import org.panelwright.model.SwitchDeclaration;

/** Adds, places and sets up switches and displays. {@link Deletion} removes them. */
public final class SwitchEdits {
    private SwitchEdits() {}

    public static List<Replacement> setStart(Draft draft, SwitchDeclaration declared, StateName state) throws Refusal {
        return setStart(draft, declared, ReactionEdits.goal(state));
    }

    /** @param destination as written, with arguments if it takes any */
    public static List<Replacement> setStart(Draft draft, SwitchDeclaration declared, String destination)
            throws Refusal {
        return start(new Editor(draft, declared), declared, Phrases.destination(destination))
                .done();
    }

    static Editor start(Editor editor, SwitchDeclaration declared, String destination) {
        return editor.clause(
                declared, PanelPackage.Literals.SWITCH_DECLARATION__START, "starts", destination, endOfPart(declared));
    }

    public static List<Replacement> setPart(Draft draft, SwitchDeclaration declared, Part part) throws Refusal {
        Editor editor = new Editor(draft, declared);
        requireFit(board(draft), part);
        return part(draft, declared).equals(Optional.of(part))
                ? List.of()
                : part(editor, declared, part.words()).done();
    }

    static Editor part(Editor editor, SwitchDeclaration declared, String words) {
        return Editor.span(declared, PanelPackage.Literals.SWITCH_DECLARATION__PARTS)
                .map(span -> editor.rewrite(span, words))
                .orElseGet(() -> editor.insert(endOfPart(declared), " " + words));
    }

    /** Makes it a switch, or without a button a display. */
    public static List<Replacement> setButton(Draft draft, SwitchDeclaration declared, boolean button) throws Refusal {
        Editor editor = new Editor(draft, declared);
        return editor.rewrite(Span.of(editor.tokens(Editor.span(declared)).get(0)), button ? "switch" : "display")
                .done();
    }

    /** Adds a module, in a state of its own that shows its number. Without a cell it takes the next free one. */
    public static Added add(Draft draft, Part part, boolean button, Optional<Cell> cell) throws Refusal {
        Editor editor = new Editor(draft);
        Board board = board(draft);
        List<SwitchDeclaration> present = draft.parsed().own(SwitchDeclaration.class);
        requireFit(board, part);
        if (present.size() >= board.moduleLimit()) {
            throw new Refusal(
                    "this board takes " + board.moduleLimit() + " switches or displays",
                    board.isKit() ? "remove one, or change the board to gpio" : "split the panel");
        }
        if (cell.isPresent()) {
            List<Cell> cells = cells(draft);
            if (cells.contains(cell.get())) {
                throw new Refusal("this place is taken", "choose an empty one");
            }
            IntStream.range(0, present.size()).forEach(i -> pin(editor, present.get(i), cells.get(i)));
        }
        String usual = board.isKit()
                ? present.isEmpty() ? "left" : "right"
                : (button ? "key" : "display") + (present.size() + 1);
        String name = draft.freshName(NameKind.SWITCH, usual);
        String state = draft.freshName(NameKind.STATE, Draft.nameFrom(NameKind.STATE, name));
        String words = board.isKit() && part == board.parts().get(0) ? "" : " " + part.words();
        editor.declare(
                SwitchDeclaration.class,
                (button ? "switch " : "display ") + name + words + " starts " + state
                        + cell.map(each -> " grid " + write(each)).orElse(""));
        editor.declare(
                StateDeclaration.class, "state " + state + " {\n\tshow text \"" + (present.size() + 1) + "\"\n}");
        return new Added(editor.done(), List.of(name));
    }

    /** Moves a module; one that is in the way takes its old place. All get a position, so that no other shifts. */
    public static List<Replacement> place(Draft draft, SwitchDeclaration declared, Cell cell) throws Refusal {
        Editor editor = new Editor(draft, declared);
        List<SwitchDeclaration> all = draft.parsed().own(SwitchDeclaration.class);
        List<Cell> cells = cells(draft);
        Cell vacated = cells.get(all.indexOf(declared));
        for (int i = 0; i < all.size() && !cell.equals(vacated); i++) {
            pin(editor, all.get(i), all.get(i) == declared ? cell : cells.get(i).equals(cell) ? vacated : cells.get(i));
        }
        return editor.done();
    }

    /** Where each of the draft's modules sits, whether or not the design compiles. */
    public static List<Cell> cells(Draft draft) {
        List<PanelModule> modules = new ArrayList<>();
        for (SwitchDeclaration each : draft.parsed().own(SwitchDeclaration.class)) {
            Optional<Cell> cell = each.getColumn() == null || each.getRow() == null
                    ? Optional.empty()
                    : Optional.of(new Cell(each.getColumn(), each.getRow()));
            modules.add(new PanelModule(
                    new ModuleId(modules.size()),
                    each.getName(),
                    part(draft, each).orElse(Part.LCD36X24),
                    !each.isDisplay(),
                    new StateId(0),
                    cell,
                    List.of(),
                    Place.wholeFile(draft.file())));
        }
        return PanelGrid.of(modules).cells();
    }

    public static Optional<Part> part(Draft draft, SwitchDeclaration declared) {
        return draft.parsed().board().flatMap(board -> PartWords.resolve(board, declared.getParts()));
    }

    private static void pin(Editor editor, SwitchDeclaration declared, Cell cell) {
        Optional<Span> column = Editor.span(declared, PanelPackage.Literals.SWITCH_DECLARATION__COLUMN);
        if (column.isPresent()) {
            editor.rewrite(
                    column.get()
                            .to(Editor.span(declared, PanelPackage.Literals.SWITCH_DECLARATION__ROW)
                                    .orElseThrow()),
                    write(cell));
        } else {
            editor.insert(
                    declared.getStart() == null
                            ? endOfPart(declared)
                            : Editor.span(declared.getStart()).end(),
                    " grid " + write(cell));
        }
    }

    private static String write(Cell cell) {
        return cell.column() + ", " + cell.row();
    }

    private static int endOfPart(SwitchDeclaration declared) {
        return Editor.span(declared, PanelPackage.Literals.SWITCH_DECLARATION__PARTS)
                .or(() -> Editor.span(declared, PanelPackage.Literals.NAMED__NAME))
                .orElseThrow()
                .end();
    }

    private static void requireFit(Board board, Part part) throws Refusal {
        if (!board.parts().contains(part)) {
            throw new Refusal(
                    part.words() + " does not fit " + board.word(), "choose another part, or change the board to gpio");
        }
    }

    static Board board(Draft draft) throws Refusal {
        return draft.parsed()
                .board()
                .orElseThrow(() ->
                        new Refusal("this file names no board", "begin it with a line such as 'panel Desk on s0205'"));
    }
}
