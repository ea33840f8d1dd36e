package org.panelwright.ui.inspector.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.authoring.Deletion;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.NameEdits;
import org.panelwright.authoring.Refusal;
import org.panelwright.authoring.SwitchEdits;
import org.panelwright.files.Replacement;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.form.Popups;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.pages.SwitchSection;
import org.panelwright.ui.inspector.session.Modules;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** The palette of parts and the chosen module's settings, in a form above the grid. */
public final class PanelLayout extends Section implements Session.Content, GridCanvas.Listener {
    private static final String PALETTE = "palette";
    private static final String GRID = "grid";

    private final ScrolledComposite scroller;
    private final GridCanvas grid;
    private final SwitchSection controls;
    private Optional<String> carried = Optional.empty();
    private int chosen = -1;

    public PanelLayout(Session session, Composite parent) {
        super(session);
        controls = new SwitchSection(session);
        scroller = Paint.themed(new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL), Role.SURFACE);
        scroller.setFont(form.getFont());
        grid = new GridCanvas(scroller, this);
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(20);
        scroller.getHorizontalBar().setIncrement(20);
    }

    @Override
    public void follow(Optional<EObject> selected, boolean moved) {
        choose(selected.map(each -> EcoreUtil2.getContainerOfType(each, SwitchDeclaration.class))
                .map(modules()::indexOf)
                .orElse(-1));
    }

    private void choose(int index) {
        if (index != chosen) {
            chosen = index;
            form.reset();
        }
    }

    private List<SwitchDeclaration> modules() {
        return draft().parsed().own(SwitchDeclaration.class);
    }

    @Override
    public void fill() {
        List<SwitchDeclaration> modules = modules();
        Optional<Board> board = draft().parsed().board();
        boolean room = board.filter(each -> modules.size() < each.moduleLimit()).isPresent();
        palette(true, room);
        palette(false, room);
        session.on(PALETTE, this::add);
        session.force(GRID, this::act);
        if (chosen >= 0 && chosen < modules.size()) {
            settings(modules.get(chosen));
        } else {
            form.row("").text(advice(board, room), Role.MUTED);
            form.strip(
                    "spacer",
                    Strip.Style.FLAT,
                    List.of(Cell.of(
                                    "",
                                    board.map(each -> modules.size() + " of " + each.moduleLimit())
                                            .orElse(" "))
                            .enabled(false)));
        }
        form.anchor(GRID);
        form.anchor(PALETTE);
        List<PanelModule.Cell> cells = SwitchEdits.cells(draft());
        List<GridCanvas.Tile> tiles = IntStream.range(0, modules.size())
                .mapToObj(i -> tile(modules.get(i), cells.get(i)))
                .toList();
        grid.show(
                tiles,
                chosen < 0 ? Optional.empty() : tiles.stream().skip(chosen).findFirst(),
                room);
        scroller.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    private static String advice(Optional<Board> board, boolean room) {
        if (board.isEmpty()) {
            return "This file names no board, so it has no panel.";
        }
        return room
                ? "Drag a part onto the grid, or click an empty place."
                : "The board is full. Click a module to change it.";
    }

    private void settings(SwitchDeclaration declared) {
        form.row("Name");
        field("name", declared.getName(), "Name", "", name -> NameEdits.rename(draft(), declared, name));
        controls.part(declared);
        form.word("starts");
        controls.start(declared);
        form.strip("remove", Strip.Style.FLAT, List.of(Cell.of("", Glyph.TRASH, "Remove from the panel")));
        session.force("remove", id -> remove(declared));
    }

    private GridCanvas.Tile tile(SwitchDeclaration declared, PanelModule.Cell cell) {
        Part part = SwitchEdits.part(draft(), declared).orElse(Part.LCD36X24);
        return new GridCanvas.Tile(
                declared.getName(),
                Draft.written(declared.getStart()),
                part,
                !declared.isDisplay(),
                Modules.startFrame(session, declared, part),
                cell);
    }

    private void palette(boolean button, boolean room) {
        String key = PALETTE + " " + button;
        boolean fresh = form.find(key).isEmpty();
        Strip palette = form.row(noun(button))
                .strip(
                        key,
                        Strip.Style.BUTTONS,
                        parts(button)
                                .map(part -> Cell.of(
                                                part.name() + " " + button,
                                                Modules.label(part)
                                                        .replace(" RGB", "")
                                                        .replace(" characters", " text"))
                                        .with(button ? Glyph.SWITCH : Glyph.DISPLAY)
                                        .tip(spelledOut(part, button))
                                        .enabled(room))
                                .toList());
        form.stretch();
        session.on(key, this::add);
        if (fresh) {
            IntStream.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)
                    .forEach(type -> palette.addListener(type, event -> carry(palette, event)));
        }
    }

    /** A character module has no button; every other part comes as a switch and as a display. */
    private Stream<Part> parts(boolean button) {
        return draft().parsed().board().stream()
                .flatMap(board -> board.parts().stream())
                .filter(part -> !button || !part.showsCharacters());
    }

    private static String noun(boolean button) {
        return button ? "Switch" : "Display";
    }

    private static String spelledOut(Part part, boolean button) {
        return noun(button) + ", " + Modules.label(part);
    }

    private void carry(Strip palette, Event event) {
        Point point = palette.toDisplay(event.x, event.y);
        Optional<PanelModule.Cell> cell = scroller.getClientArea().contains(scroller.toControl(point))
                ? grid.cellAt(grid.toControl(point))
                : Optional.empty();
        if (event.type == SWT.MouseDown) {
            carried = palette.idAt(event.x, event.y);
        } else if (event.type == SWT.MouseMove && carried.isPresent()) {
            palette.setCursor(palette.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
            grid.aim(cell);
        } else if (event.type == SWT.MouseUp) {
            carried.ifPresent(id -> cell.ifPresent(to -> session.submit(PALETTE, id + " " + write(to))));
            carried = Optional.empty();
            palette.setCursor(null);
            grid.aim(Optional.empty());
        }
    }

    private List<Replacement> add(String command) throws Refusal {
        String[] words = command.split(" ");
        int index = modules().size();
        session.then(() -> {
            choose(index);
            modules().stream().skip(index).findFirst().ifPresent(session::announce);
        });
        return SwitchEdits.add(draft(), Part.valueOf(words[0]), Boolean.parseBoolean(words[1]), cell(words))
                .edits();
    }

    private List<Replacement> act(String command) throws Refusal {
        String[] words = command.split(" ");
        Optional<SwitchDeclaration> declared =
                words.length < 2 ? Optional.empty() : draft().find(SwitchDeclaration.class, words[1]);
        if (declared.isEmpty() || words[0].equals("choose")) {
            session.open(declared);
            return List.of();
        }
        return words[0].equals("move")
                ? SwitchEdits.place(draft(), declared.get(), cell(words).orElseThrow())
                : remove(declared.get());
    }

    private List<Replacement> remove(SwitchDeclaration declared) throws Refusal {
        session.then(() -> session.open(Optional.empty()));
        return Deletion.delete(draft(), List.of(declared));
    }

    private static Optional<PanelModule.Cell> cell(String[] words) {
        return words.length < 4
                ? Optional.empty()
                : Optional.of(new PanelModule.Cell(Integer.parseInt(words[2]), Integer.parseInt(words[3])));
    }

    private static String write(PanelModule.Cell cell) {
        return cell.column() + " " + cell.row();
    }

    @Override
    public void choose(Optional<GridCanvas.Tile> tile) {
        session.submit(GRID, "choose " + tile.map(GridCanvas.Tile::name).orElse(""));
    }

    @Override
    public void move(GridCanvas.Tile tile, PanelModule.Cell to) {
        session.submit(GRID, "move " + tile.name() + " " + write(to));
    }

    @Override
    public void remove(GridCanvas.Tile tile) {
        session.submit(GRID, "remove " + tile.name());
    }

    @Override
    public void offer(PanelModule.Cell empty, Point onScreen) {
        List<Cell> options = Stream.of(true, false)
                .flatMap(button ->
                        parts(button).map(part -> Cell.of(part.name() + " " + button, spelledOut(part, button))))
                .toList();
        Popups.menu(grid, onScreen, options, id -> session.submit(PALETTE, id + " " + write(empty)));
    }

    @Override
    public void menu(GridCanvas.Tile tile, Point onScreen) {
        Popups.menu(grid, onScreen, List.of(Cell.of("", "Remove " + tile.name())), id -> remove(tile));
    }
}
