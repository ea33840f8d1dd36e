package org.panelwright.ui.inspector.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.api.Theme.Role;

/** A row of compact buttons that wraps. It is one tab stop: the arrow keys move within it and Space presses. */
public final class Strip extends Canvas {
    /** How the buttons look. */
    public enum Style {
        FLAT,
        BUTTONS,
        SEGMENTS,
        TABS,
        SWATCHES,
        TILES,
        DROPDOWN
    }

    private static final int PADDING = 7;
    private static final int SWATCH = 22;
    private static final int TILE = 33;

    private final Style style;
    private List<Cell> cells = List.of();
    private Consumer<String> action = id -> {};
    private int hovered = -1;
    private int pressed = -1;
    private int current;
    private boolean byKeyboard = true;

    public Strip(Composite parent, Style style) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.style = style;
        Paint.themed(this, Role.BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> hover(indexAt(event.x, event.y)));
        addListener(SWT.MouseExit, event -> hover(-1));
        addListener(SWT.MouseDown, event -> {
            pressed = event.button == 1 ? indexAt(event.x, event.y) : -1;
            current = Math.max(0, pressed);
            byKeyboard = false;
            setFocus();
        });
        addListener(SWT.MouseUp, event -> press(pressed == indexAt(event.x, event.y) ? pressed : -1));
        addListener(SWT.KeyDown, this::key);
        addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.detail == SWT.TRAVERSE_ESCAPE);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> {
            byKeyboard = true;
            redraw();
        });
        getAccessible()
                .addAccessibleListener(AccessibleListener.getDescriptionAdapter(event -> event.result = getText()));
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
                        current < cells.size() ? cells.get(current).name() : ""));
    }

    public void show(List<Cell> next, Consumer<String> onPress) {
        cells = next;
        action = onPress;
        current = Math.max(0, Math.min(current, cells.size() - 1));
        redraw();
    }

    /** All that the buttons say, for those who cannot see them. */
    public String getText() {
        return cells.stream().map(Cell::name).collect(Collectors.joining(", "));
    }

    /** The enabled button at a point of this control. */
    public Optional<String> idAt(int x, int y) {
        return Optional.of(indexAt(x, y))
                .filter(index -> index >= 0)
                .map(cells::get)
                .filter(cell -> cell.enabled)
                .map(cell -> cell.id);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Rectangle all = new Rectangle(0, 0, 0, 0);
        boxes(widthHint).forEach(all::add);
        return new Point(widthHint == SWT.DEFAULT ? all.width : widthHint, all.height);
    }

    private List<Rectangle> boxes(int width) {
        int height = style == Style.TILES ? TILE : Paint.rowHeight(this);
        int gap = style == Style.BUTTONS ? 4 : 0;
        int[] widths = cells.stream().mapToInt(cell -> width(cell, height)).toArray();
        boolean stretches = width != SWT.DEFAULT && (style == Style.SEGMENTS || style == Style.DROPDOWN);
        int spare = stretches ? width - IntStream.of(widths).sum() : 0;
        List<Rectangle> boxes = new ArrayList<>();
        int x = 0;
        int y = 0;
        for (int i = 0; i < widths.length; i++) {
            int share = spare / (widths.length - i);
            spare -= share;
            if (width != SWT.DEFAULT && x > 0 && x + widths[i] + share > width) {
                x = 0;
                y += height + gap;
            }
            boxes.add(new Rectangle(x, y, widths[i] + share, height));
            x += widths[i] + share + gap;
        }
        return boxes;
    }

    private int width(Cell cell, int height) {
        if (cell.label.isEmpty() && style != Style.DROPDOWN) {
            return style == Style.SWATCHES ? SWATCH : height;
        }
        int pictures = (cell.glyph.isPresent() || cell.icon.isPresent() ? Glyph.SIZE + 4 : 0)
                + (style == Style.DROPDOWN ? Glyph.SIZE - 2 : 0);
        return Paint.extent(this, cell.label).x + pictures + 2 * (style == Style.TABS ? PADDING + 3 : PADDING);
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        Rectangle area = getClientArea();
        if (style == Style.SEGMENTS) {
            Paint.fill(gc, area, Paint.colour(Role.SURFACE));
        } else if (style == Style.TABS) {
            gc.setBackground(Paint.colour(Role.BORDER));
            gc.fillRectangle(0, area.height - 1, area.width, 1);
        }
        List<Rectangle> boxes = boxes(area.width);
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Rectangle box = boxes.get(i);
            if (cell.swatch.isPresent()) {
                paintSwatch(gc, cell, box, i == hovered);
            } else {
                paintGround(gc, cell, box, i == hovered && cell.enabled);
                paintContent(gc, cell, box);
            }
            if (i == current && byKeyboard && isFocusControl()) {
                Paint.outline(gc, box, Role.ACCENT);
            }
        }
    }

    private static void paintSwatch(GC gc, Cell cell, Rectangle box, boolean hot) {
        Rgb rgb = cell.swatch.orElseThrow();
        Rectangle ring = new Rectangle(box.x, box.y + (box.height - SWATCH) / 2, SWATCH, SWATCH);
        if (cell.selected || hot) {
            Paint.fill(gc, ring, Paint.colour(cell.selected ? Role.ACCENT : Role.BORDER));
            Paint.fill(gc, Paint.inset(ring, 2), Paint.colour(Role.BACKGROUND));
        }
        Paint.fill(gc, Paint.inset(ring, 3), new Color(rgb.red(), rgb.green(), rgb.blue()));
        gc.setAlpha(130);
        Paint.outline(gc, Paint.inset(ring, 3), Role.MUTED);
        gc.setAlpha(255);
    }

    private void paintGround(GC gc, Cell cell, Rectangle box, boolean hot) {
        if (style == Style.TABS) {
            gc.setBackground(Paint.colour(cell.selected ? Role.ACCENT : Role.BORDER));
            gc.fillRectangle(box.x, box.y + box.height - 2, cell.selected || hot ? box.width : 0, 2);
            return;
        }
        boolean framed = style == Style.BUTTONS || style == Style.DROPDOWN;
        if (cell.selected || hot || framed) {
            Paint.fill(gc, box, Paint.colour(cell.selected ? Role.SELECTION : hot ? Role.BORDER : Role.SURFACE));
        }
        if (framed) {
            Paint.outline(gc, box, cell.selected ? Role.ACCENT : Role.BORDER);
        }
    }

    private void paintContent(GC gc, Cell cell, Rectangle box) {
        boolean quiet = (style == Style.TABS || style == Style.SWATCHES) && !cell.selected;
        gc.setForeground(
                Paint.colour(quiet ? Role.MUTED : cell.selected && cell.label.isEmpty() ? Role.ACCENT : Role.TEXT));
        gc.setAlpha(cell.enabled ? 255 : 80);
        boolean drops = style == Style.DROPDOWN;
        int picture = cell.glyph.isPresent() || cell.icon.isPresent() ? Glyph.SIZE + (cell.label.isEmpty() ? 0 : 4) : 0;
        String label = Paint.fitted(gc, cell.label, box.width - picture - (drops ? PADDING + Glyph.SIZE : 0));
        Point text = gc.stringExtent(label);
        int left = box.x + (drops ? PADDING : (box.width - picture - text.x) / 2);
        int top = box.y + (box.height - Glyph.SIZE) / 2;
        gc.drawString(label, left + picture, box.y + (box.height - text.y) / 2, true);
        cell.glyph.ifPresent(glyph -> glyph.draw(gc, left, top));
        cell.icon.ifPresent(icon -> Paint.ink(gc, icon, left + Glyph.SIZE / 2, top + Glyph.SIZE / 2));
        if (drops) {
            gc.setForeground(Paint.colour(Role.MUTED));
            Glyph.DROP.draw(gc, box.x + box.width - Glyph.SIZE - 2, top);
        }
        gc.setAlpha(255);
    }

    private int indexAt(int x, int y) {
        List<Rectangle> boxes = boxes(getClientArea().width);
        return IntStream.range(0, boxes.size())
                .filter(i -> boxes.get(i).contains(x, y))
                .findFirst()
                .orElse(-1);
    }

    private void hover(int index) {
        if (index != hovered) {
            hovered = index;
            setToolTipText(index < 0 || cells.get(index).tip.isEmpty() ? null : Paint.literal(cells.get(index).tip));
            redraw();
        }
    }

    private void key(Event event) {
        int perLine = (int)
                boxes(getClientArea().width).stream().filter(box -> box.y == 0).count();
        int step = switch (event.keyCode) {
            case SWT.ARROW_LEFT -> -1;
            case SWT.ARROW_RIGHT -> 1;
            case SWT.ARROW_UP -> -perLine;
            case SWT.ARROW_DOWN -> perLine;
            default -> 0;
        };
        if (step != 0 && current + step >= 0 && current + step < cells.size()) {
            current += step;
            byKeyboard = true;
            redraw();
        } else if (event.character == ' ' || event.character == SWT.CR) {
            press(current);
        }
    }

    private void press(int index) {
        pressed = -1;
        if (index >= 0 && index < cells.size() && cells.get(index).enabled) {
            action.accept(cells.get(index).id);
        }
    }
}
