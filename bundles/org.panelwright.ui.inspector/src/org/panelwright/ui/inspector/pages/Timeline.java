package org.panelwright.ui.inspector.pages;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Frame;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Size;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Form;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Modules;

/** The key as it will look, and beside it the frames, which can be chosen, dragged into order and played. */
final class Timeline extends Canvas {
    static final String KEY = "timeline";

    private static final int WIDE = 400;
    private static final int QUICKEST_MILLIS = 30;

    /** @param frame drawn only when it comes into view */
    record Shot(Supplier<Optional<Frame>> frame, String time) {}

    private final Form form;
    private final Strip tools;
    private final Runnable tick = this::tick;
    private Part part = Part.LCD36X24;
    private Size glass = part.size();
    private List<Shot> shots = List.of();
    private List<Cell> buttons = List.of();
    private int chosen;
    private int scrolled;
    private int dragged = -1;
    private int target = -1;
    private int playing = -1;

    private Timeline(Form form) {
        super(form, SWT.DOUBLE_BUFFERED);
        this.form = form;
        Paint.themed(this, Role.BACKGROUND);
        tools = new Strip(this, Strip.Style.FLAT);
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            dragged = event.button == 1 && track().contains(event.x, event.y) && indexAt(event.x) < shots.size()
                    ? indexAt(event.x)
                    : -1;
            target = dragged;
        });
        addListener(SWT.MouseMove, event -> {
            if (dragged >= 0) {
                target = Math.max(0, Math.min(shots.size() - 1, indexAt(event.x)));
                reveal(target);
            }
        });
        addListener(SWT.MouseUp, event -> release());
        addListener(SWT.MouseWheel, this::wheel);
        addListener(SWT.KeyDown, event -> {
            int next = chosen + (event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0);
            if (next != chosen && next >= 0 && next < shots.size()) {
                form.report(KEY, "choose " + next);
            }
        });
        DropTarget drop = new DropTarget(this, DND.DROP_COPY | DND.DROP_DEFAULT);
        drop.setTransfer(FileTransfer.getInstance());
        drop.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = buttons.isEmpty() ? DND.DROP_NONE : DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] files) {
                    form.report(KEY, dropping(List.of(files)));
                }
            }
        });
    }

    static Timeline in(Form form) {
        return form.row().control(KEY, Timeline.class, () -> new Timeline(form));
    }

    static String dropping(List<String> files) {
        return "drop " + String.join("\n", files);
    }

    /** Without buttons only the key shows. */
    void show(Part nextPart, List<Shot> nextShots, int index, List<Cell> nextButtons) {
        boolean moved = index != chosen || nextShots.size() != shots.size();
        part = nextPart;
        glass = Modules.glass(Optional.empty(), part).size();
        shots = nextShots;
        buttons = nextButtons;
        chosen = index;
        playing = moved ? -1 : playing;
        arrange();
        if (moved) {
            reveal(chosen);
        }
        schedule();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int beside = buttons.isEmpty() ? 0 : tileHeight() + 2 + Paint.rowHeight(this);
        int cap = KeyCap.size(glass, scale(widthHint)).height();
        return new Point(Math.max(widthHint, 0), part.showsCharacters() ? cap + 4 + beside : Math.max(cap, beside));
    }

    private int scale(int width) {
        if (part.showsCharacters()) {
            return KeyCap.size(glass, 2).width() <= width ? 2 : 1;
        }
        return width >= WIDE && part != Part.LCD64X32 ? 3 : 2;
    }

    private Rectangle cap() {
        Size size = KeyCap.size(glass, scale(getSize().x));
        return new Rectangle(buttons.isEmpty() ? (getSize().x - size.width()) / 2 : 0, 0, size.width(), size.height());
    }

    private Rectangle track() {
        int left = part.showsCharacters() ? 0 : cap().width + 8;
        int top = part.showsCharacters()
                ? cap().height + 4
                : Math.max(0, (getSize().y - tileHeight() - 2 - Paint.rowHeight(this)) / 2);
        return new Rectangle(left, top, Math.max(0, getSize().x - left), buttons.isEmpty() ? 0 : tileHeight());
    }

    private int tileWidth() {
        return glass.width() + 14;
    }

    private int tileHeight() {
        return glass.height() + Paint.extent(this, "0").y + 10;
    }

    private int indexAt(int x) {
        return Math.floorDiv(x - track().x + scrolled, tileWidth());
    }

    private void arrange() {
        List<Cell> cells = new ArrayList<>(buttons);
        if (!buttons.isEmpty()) {
            cells.add(Cell.of("play", playing < 0 ? Glyph.PLAY : Glyph.STOP, playing < 0 ? "Play the loop" : "Stop")
                    .enabled(shots.size() > 1));
        }
        tools.show(cells, id -> {
            if (id.equals("play")) {
                playing = playing < 0 ? chosen : -1;
                arrange();
                schedule();
            } else {
                form.report(KEY, id);
            }
        });
        Rectangle track = track();
        tools.setVisible(!buttons.isEmpty());
        tools.setBounds(track.x, track.y + track.height + 2, track.width, Paint.rowHeight(this));
        scroll(scrolled);
    }

    private void reveal(int index) {
        int width = track().width;
        scroll(
                width == 0
                        ? 0
                        : Math.min(
                                index * tileWidth() - tileWidth() / 3,
                                Math.max(scrolled, (index + 1) * tileWidth() + tileWidth() / 3 - width)));
    }

    private void scroll(int to) {
        scrolled = Math.max(0, Math.min(to, shots.size() * tileWidth() - track().width));
        redraw();
    }

    private void wheel(Event event) {
        if (shots.size() * tileWidth() > track().width) {
            scroll(scrolled - Integer.signum(event.count) * tileWidth());
            event.doit = false;
        }
    }

    private void release() {
        if (dragged >= 0) {
            forceFocus();
            form.report(KEY, dragged == target ? "choose " + dragged : "move " + dragged + " " + target);
        }
        dragged = -1;
        redraw();
    }

    private void schedule() {
        long millis = Backlight.PHASE.toMillis() - System.currentTimeMillis() % Backlight.PHASE.toMillis();
        if (playing >= 0) {
            try {
                millis = Durations.parse(shots.get(playing).time()).toMillis();
            } catch (IllegalArgumentException e) {
                millis = Backlight.PHASE.toMillis();
            }
        }
        boolean moves = playing >= 0
                || shots.get(chosen)
                        .frame()
                        .get()
                        .filter(frame -> frame.backlight().blinks())
                        .isPresent();
        getDisplay().timerExec(moves ? (int) Math.max(QUICKEST_MILLIS, Math.min(millis, Integer.MAX_VALUE)) : -1, tick);
    }

    private void tick() {
        if (!isDisposed()) {
            playing = playing < 0 ? -1 : (playing + 1) % shots.size();
            redraw();
            schedule();
        }
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        int shown = playing < 0 ? chosen : playing;
        Optional<Frame> face = shots.get(shown).frame().get();
        Duration now = Duration.ofMillis(System.currentTimeMillis());
        Paint.centred(
                gc, zoom -> Modules.cap(face, part, zoom * scale(getSize().x), !part.showsCharacters(), now), cap());
        Rectangle track = track();
        // GTK lets a clip reach beyond the view when this is scrolled out of it.
        Control view = form.getParent();
        gc.setClipping(track.intersection(
                getDisplay().map(view, this, new Rectangle(0, 0, view.getSize().x, view.getSize().y))));
        Paint.fill(gc, track, Paint.colour(Role.SURFACE));
        int last = buttons.isEmpty() ? -1 : Math.min(shots.size() - 1, indexAt(track.x + track.width));
        for (int i = indexAt(track.x); i <= last; i++) {
            Rectangle tile = new Rectangle(track.x + i * tileWidth() - scrolled, track.y, tileWidth(), track.height);
            if (i == shown) {
                Paint.fill(gc, tile, Paint.colour(Role.SELECTION));
                Paint.outline(gc, tile, Role.ACCENT);
            }
            Optional<Frame> frame = shots.get(i).frame().get();
            Paint.centred(
                    gc,
                    zoom -> KeyCap.glass(Modules.glass(frame, part), Modules.light(frame, part, Duration.ZERO), zoom),
                    new Rectangle(tile.x, tile.y + 6, tile.width, glass.height()));
            String time = shots.get(i).time();
            Paint.centred(
                    gc,
                    time.isEmpty() && shots.size() == 1 ? "still" : time,
                    new Rectangle(tile.x, tile.y + glass.height() + 6, tile.width, tile.height - glass.height() - 7),
                    i == shown ? Role.TEXT : Role.MUTED);
        }
        if (dragged >= 0 && target != dragged) {
            gc.setBackground(Paint.colour(Role.ACCENT));
            gc.fillRectangle(
                    track.x + (target > dragged ? target + 1 : target) * tileWidth() - scrolled - 1,
                    track.y,
                    3,
                    track.height);
        }
    }
}
