package org.panelwright.ui.inspector.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.authoring.Deletion;
import org.panelwright.authoring.NameEdits;
import org.panelwright.authoring.PanelEdits;
import org.panelwright.authoring.VariableValues;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Board;
import org.panelwright.model.Design;
import org.panelwright.model.Level;
import org.panelwright.model.Named;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.VariableDeclaration;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Gesture;
import org.panelwright.ui.inspector.session.Session;

/** The panel as a whole, shown when nothing is selected: its name, board, contrast and variables. */
final class PanelPage extends Page<Design> {
    private static final Map<Board, String> BOARDS =
            Map.of(Board.S0205, "S0205 kit, 36×24", Board.S02G1, "S02G1 kit, 64×32", Board.GPIO, "Wired to GPIO");
    private static final Map<VariableValues.Kind, String> KINDS = Map.of(
            VariableValues.Kind.FLAG,
            "On/off",
            VariableValues.Kind.NUMBER,
            "Number",
            VariableValues.Kind.CHOICE,
            "Choice");

    PanelPage(Session session) {
        super(session, Design.class);
    }

    @Override
    void fill(Design design) {
        form.row(design.isLibrary() ? "Library" : "Panel");
        field(
                "panel name",
                Objects.toString(design.getName(), ""),
                "Name",
                "",
                name -> PanelEdits.setName(draft(), name));
        if (!design.isLibrary()) {
            board(design);
        }
        form.rule();
        form.row().text("Variables", Role.TEXT);
        menu("add variable", Strip.Style.BUTTONS, Cell.of("", "Add").with(Glyph.PLUS), kinds(Optional.empty()), id -> {
            VariableValues.Kind kind = VariableValues.Kind.valueOf(id);
            String key = "variable "
                    + draft().parsed().own(VariableDeclaration.class).size() + " name";
            session.then(() -> session.focus(key));
            return PanelEdits.addVariable(draft(), kind.name().toLowerCase(Locale.ROOT), VariableValues.usual(kind))
                    .edits();
        });
        List<VariableDeclaration> variables = draft().parsed().own(VariableDeclaration.class);
        for (int i = 0; i < variables.size(); i++) {
            variable("variable " + i + " ", variables.get(i));
        }
        if (variables.isEmpty()) {
            form.note(
                    "A variable remembers a setting. Reactions and menus can test and change it, and a text shows it as {name}.",
                    Role.MUTED);
        }
        List<String> pictures = draft().parsed().own(PictureDeclaration.class).stream()
                .map(Named::getName)
                .toList();
        if (!pictures.isEmpty()) {
            form.rule();
            form.row("Pictures").choice("pictures", "Edit a named picture…", options(pictures, ""));
            session.view("pictures", name -> session.open(draft().find(PictureDeclaration.class, name)));
        }
    }

    private void board(Design design) {
        Optional<Board> board = draft().parsed().board();
        form.row("Board")
                .choice(
                        "board",
                        Objects.toString(design.getBoard(), ""),
                        Stream.of(Board.values())
                                .map(each -> Cell.of(each.name(), BOARDS.get(each))
                                        .selected(board.equals(Optional.of(each))))
                                .toList());
        session.force("board", id -> PanelEdits.setBoard(draft(), Board.valueOf(id)));
        Optional<Integer> level = draft().parsed().own(Level.class).stream()
                .findFirst()
                .map(Level::getValue)
                .or(() -> session.design()
                        .lastGood()
                        .flatMap(good -> good.compilation().machine())
                        .map(Machine::level));
        form.row(board.equals(Optional.of(Board.S0205)) ? "Contrast" : "Brightness");
        strip(
                "level",
                Strip.Style.SEGMENTS,
                IntStream.range(0, 8)
                        .mapToObj(i -> Cell.of("" + i, "" + i).selected(level.equals(Optional.of(i))))
                        .toList(),
                id -> PanelEdits.setLevel(draft(), Integer.parseInt(id)));
    }

    private void variable(String key, VariableDeclaration variable) {
        VariableValues values = VariableValues.of(variable);
        VariableValues.Kind kind = values.kind();
        form.row();
        field(
                key + "name",
                variable.getName(),
                "The variable's name",
                "",
                name -> NameEdits.rename(draft(), variable, name));
        form.width(84);
        if (kind == VariableValues.Kind.FLAG) {
            form.text("is on or off", Role.MUTED);
        } else {
            boolean number = kind == VariableValues.Kind.NUMBER;
            field(
                    key + "values",
                    String.join(number ? ".." : ", ", values.values()),
                    number ? "Its range, such as 0..5" : "Its values, such as Low, High",
                    "",
                    typed -> PanelEdits.setVariable(
                            draft(),
                            variable,
                            values.withValues(List.of(typed.strip().split(number ? "\\s*\\.\\.\\s*" : "[,\\s]+")))));
        }
        form.word("starts");
        Gesture start =
                typed -> PanelEdits.setVariable(draft(), variable, new VariableValues(kind, values.values(), typed));
        if (kind == VariableValues.Kind.NUMBER) {
            field(
                    key + "initial",
                    values.initial(),
                    "Its first value",
                    values.values().get(0),
                    start);
        } else {
            List<String> choices = kind == VariableValues.Kind.FLAG ? List.of("false", "true") : values.values();
            choice(
                    key + "first",
                    values.initial(),
                    options(choices, values.initial().isEmpty() ? choices.get(0) : values.initial()),
                    start);
        }
        form.width(60);
        List<Cell> more = new ArrayList<>(kinds(Optional.of(kind)));
        more.add(Cell.of("", "Remove"));
        menu(key + "more", Strip.Style.FLAT, Cell.of("", Glyph.MORE, "Change its kind, or remove it"), more, id -> {
            session.then(form::reset);
            if (id.isEmpty()) {
                return Deletion.delete(draft(), List.of(variable));
            }
            return id.equals(kind.name())
                    ? List.of()
                    : PanelEdits.setVariable(draft(), variable, VariableValues.usual(VariableValues.Kind.valueOf(id)));
        });
    }

    private static List<Cell> kinds(Optional<VariableValues.Kind> present) {
        return Stream.of(VariableValues.Kind.values())
                .map(kind -> Cell.of(kind.name(), KINDS.get(kind)).selected(present.equals(Optional.of(kind))))
                .toList();
    }
}
