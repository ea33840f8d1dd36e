package org.panelwright.ui.inspector.layout;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.panelwright.machine.Frame;
import org.panelwright.machine.PanelModule.Cell;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Size;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.session.Modules;

/** The modules on their grid, with empty places around them. */
final class GridCanvas extends Canvas {
    private static final int GAP = 8;
    private static final int MARGIN = 16;
    private static final int LAST_PLACE = 99;
    private static final int DRAG_DISTANCE = 5;

    /** A module as it is drawn. */
    record Tile(String name, String start, Part part, boolean button, Optional<Frame> frame, Cell cell) {}

    /** What the user does on the grid. */
    interface Listener {
        void choose(Optional<Tile> tile);

        void move(Tile tile, Cell to);

        void remove(Tile tile);

        void offer(Cell empty, Point onScreen);

        void menu(Tile tile, Point onScreen);
    }

    private final Listener listener;
    private List<Tile> tiles = List.of();
    private Optional<Tile> chosen = Optional.empty();
    private Optional<Tile> held = Optional.empty();
    private Optional<Cell> aimed = Optional.empty();
    private Point pressed = new Point(0, 0);
    private Point pointer = pressed;
    private Point pitch = new Point(1, 1);
    private Point count = new Point(1, 1);
    private boolean dragging;
    private boolean roomLeft;

    GridCanvas(Composite parent, Listener listener) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.listener = listener;
        Paint.themed(this, Role.SURFACE);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> redraw());
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, event -> {
            pointer = new Point(event.x, event.y);
            dragging |= held.isPresent() && Math.hypot(event.x - pressed.x, event.y - pressed.y) > DRAG_DISTANCE;
            aim(cellAt(pointer));
        });
        addListener(SWT.MouseExit, event -> aim(Optional.empty()));
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.KeyDown, event -> chosen.ifPresent(tile -> key(event, tile)));
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    void show(List<Tile> next, Optional<Tile> selection, boolean room) {
        tiles = next;
        chosen = selection;
        roomLeft = room;
        pitch = new Point(
                KeyCap.size(Part.LCD36X24.size(), 2).width(),
                KeyCap.size(Part.LCD36X24.size(), 2).height());
        count = new Point(3, 2);
        for (Tile tile : tiles) {
            Size size = KeyCap.size(Modules.glass(tile.frame(), tile.part()).size(), scale(tile));
            pitch = new Point(Math.max(pitch.x, size.width()), Math.max(pitch.y, size.height()));
            count = new Point(
                    Math.max(count.x, Math.min(LAST_PLACE + 1, tile.cell().column() + 2)),
                    Math.max(count.y, Math.min(LAST_PLACE + 1, tile.cell().row() + 2)));
        }
        pitch = new Point(pitch.x + 16 + GAP, pitch.y + 2 * Paint.extent(this, "Ag").y + 18 + GAP);
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(count.x * pitch.x - GAP + 2 * MARGIN, count.y * pitch.y - GAP + 2 * MARGIN);
    }

    /** The place at a point of this control. */
    Optional<Cell> cellAt(Point point) {
        Rectangle first = box(new Cell(0, 0));
        Cell cell = new Cell(
                Math.floorDiv(point.x - first.x + GAP / 2, pitch.x),
                Math.floorDiv(point.y - first.y + GAP / 2, pitch.y));
        return Optional.of(cell)
                .filter(each ->
                        each.column() >= 0 && each.row() >= 0 && each.column() < count.x && each.row() < count.y);
    }

    /** Lights up the place where something would land. */
    void aim(Optional<Cell> cell) {
        if (dragging || !cell.equals(aimed)) {
            aimed = cell;
            redraw();
        }
    }

    private Optional<Tile> tileAt(Cell cell) {
        return tiles.stream().filter(tile -> tile.cell().equals(cell)).findFirst();
    }

    private void press(Event event) {
        setFocus();
        pressed = new Point(event.x, event.y);
        Optional<Tile> tile = cellAt(pressed).flatMap(this::tileAt);
        held = tile.filter(each -> event.button == 1);
        listener.choose(tile);
    }

    private void release(Event event) {
        Point point = new Point(event.x, event.y);
        Optional<Cell> cell = cellAt(point);
        if (dragging) {
            cell.ifPresent(to -> listener.move(held.orElseThrow(), to));
        } else if (cell.isPresent() && cell.equals(cellAt(pressed))) {
            Optional<Tile> tile = tileAt(cell.get());
            if (tile.isEmpty() && roomLeft) {
                listener.offer(cell.get(), toDisplay(point));
            } else if (tile.isPresent() && event.button == 3) {
                listener.menu(tile.get(), toDisplay(point));
            }
        }
        held = Optional.empty();
        dragging = false;
        redraw();
    }

    /** The arrows choose a neighbour, and with Shift move the module. */
    private void key(Event event, Tile tile) {
        Cell next = new Cell(
                tile.cell().column()
                        + (event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0),
                tile.cell().row() + (event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0));
        if (event.keyCode == SWT.DEL) {
            listener.remove(tile);
        } else if (next.equals(tile.cell())
                || Math.min(next.column(), next.row()) < 0
                || Math.max(next.column(), next.row()) > LAST_PLACE) {
            return;
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            listener.move(tile, next);
        } else if (tileAt(next).isPresent()) {
            listener.choose(tileAt(next));
        }
    }

    private Rectangle box(Cell cell) {
        Point needed = computeSize(SWT.DEFAULT, SWT.DEFAULT, false);
        int left = MARGIN + Math.max(0, getSize().x - needed.x) / 2;
        int top = MARGIN + Math.max(0, getSize().y - needed.y) / 2;
        return new Rectangle(left + cell.column() * pitch.x, top + cell.row() * pitch.y, pitch.x - GAP, pitch.y - GAP);
    }

    private static int scale(Tile tile) {
        return tile.part().showsCharacters() ? 1 : 2;
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        Rectangle visible = gc.getClipping();
        for (int i = 0; i < count.x * count.y; i++) {
            Cell cell = new Cell(i % count.x, i / count.x);
            Rectangle box = box(cell);
            if (box.intersects(visible)) {
                Optional<Tile> tile = tileAt(cell)
                        .filter(each -> !dragging || !held.orElseThrow().name().equals(each.name()));
                boolean hot = aimed.equals(Optional.of(cell)) && (dragging || roomLeft && tile.isEmpty());
                tile.ifPresentOrElse(each -> paintTile(gc, each, box, hot), () -> paintEmpty(gc, box, hot));
            }
        }
        if (dragging) {
            Rectangle box = box(held.orElseThrow().cell());
            gc.setAlpha(220);
            paintTile(
                    gc,
                    held.get(),
                    new Rectangle(box.x + pointer.x - pressed.x, box.y + pointer.y - pressed.y, box.width, box.height),
                    true);
        }
    }

    private void paintEmpty(GC gc, Rectangle box, boolean hot) {
        if (hot) {
            Paint.fill(gc, box, Paint.colour(Role.SELECTION));
        }
        gc.setLineDash(new int[] {4, 4});
        Paint.outline(gc, box, hot ? Role.ACCENT : Role.BORDER);
        gc.setLineStyle(SWT.LINE_SOLID);
        if (roomLeft) {
            gc.setForeground(Paint.colour(hot ? Role.ACCENT : Role.MUTED));
            Glyph.PLUS.draw(gc, box.x + (box.width - Glyph.SIZE) / 2, box.y + (box.height - Glyph.SIZE) / 2);
        }
    }

    private void paintTile(GC gc, Tile tile, Rectangle box, boolean hot) {
        boolean selected = chosen.equals(Optional.of(tile));
        int line = gc.stringExtent("Ag").y;
        Paint.fill(gc, box, Paint.colour(selected ? Role.SELECTION : Role.BACKGROUND));
        Paint.outline(gc, box, selected || hot ? Role.ACCENT : Role.BORDER);
        int words = box.y + box.height - 2 * line - 6;
        Paint.centred(
                gc,
                zoom -> Modules.cap(tile.frame(), tile.part(), zoom * scale(tile), tile.button(), Duration.ZERO),
                new Rectangle(box.x, box.y + 4, box.width, words - box.y - 4));
        Paint.centred(gc, tile.name(), new Rectangle(box.x + 4, words, box.width - 8, line), Role.TEXT);
        Paint.centred(
                gc,
                tile.start().isEmpty() ? "no start state" : "starts " + tile.start(),
                new Rectangle(box.x + 4, words + line, box.width - 8, line),
                tile.start().isEmpty() ? Role.ERROR : Role.MUTED);
    }
}
