package org.panelwright.ui.inspector.drawing;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.panelwright.authoring.drawing.Dot;
import org.panelwright.authoring.drawing.Sketch;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Paint;

/** The enlarged picture, drawn on with the left button and erased with the right. */
final class PixelCanvas extends Canvas {
    private static final int MARGIN = 12;
    private static final int MAJOR_LINES = 4;
    private static final Color PAPER = new Color(0xFA, 0xFA, 0xF6);
    private static final Color INK = new Color(0x16, 0x19, 0x1F);
    private static final Color ONION = new Color(0xA9, 0xC9, 0xF5);
    private static final Color GRID = new Color(0x80, 0x86, 0x90);

    private final Sketch sketch;
    private final Size size;
    private Optional<Bitmap> onion = Optional.empty();
    private Optional<Dot> pointer = Optional.empty();

    PixelCanvas(Composite parent, Sketch sketch, Runnable changed) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.sketch = sketch;
        size = sketch.settled().size();
        Paint.themed(this, Role.SURFACE);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        addListener(SWT.Paint, event -> paint(event.gc));
        for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp, SWT.MouseExit}) {
            addListener(type, event -> {
                follow(event);
                changed.run();
            });
        }
        addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.detail == SWT.TRAVERSE_ESCAPE
                        || event.detail == SWT.TRAVERSE_RETURN);
    }

    void setOnion(Optional<Bitmap> next) {
        onion = next;
    }

    Optional<Dot> pointer() {
        return pointer;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int zoom = Math.max(2, Math.min(24, Math.min(704 / size.width(), 384 / size.height())));
        return new Point(Math.max(576, size.width() * zoom) + 2 * MARGIN, size.height() * zoom + 2 * MARGIN);
    }

    private void follow(Event event) {
        Rectangle sheet = sheet();
        Dot dot = new Dot(Math.floorDiv(event.x - sheet.x, zoom()), Math.floorDiv(event.y - sheet.y, zoom()));
        pointer = Optional.of(dot).filter(each -> event.type != SWT.MouseExit && sheet.contains(event.x, event.y));
        if (event.type == SWT.MouseDown) {
            setFocus();
            sketch.press(dot, event.button == 3);
        } else if (event.type == SWT.MouseUp) {
            sketch.release();
        } else if (event.type == SWT.MouseMove) {
            sketch.move(dot);
        } else if (!sketch.isDrawing()) {
            sketch.cancel();
        }
    }

    private int zoom() {
        Rectangle area = getClientArea();
        return Math.max(
                1, Math.min((area.width - 2 * MARGIN) / size.width(), (area.height - 2 * MARGIN) / size.height()));
    }

    private Rectangle sheet() {
        int width = size.width() * zoom();
        int height = size.height() * zoom();
        return new Rectangle((getClientArea().width - width) / 2, (getClientArea().height - height) / 2, width, height);
    }

    private void paint(GC gc) {
        Rectangle sheet = sheet();
        int zoom = zoom();
        gc.setBackground(PAPER);
        gc.fillRectangle(sheet);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                boolean ink = sketch.shown().ink(x, y);
                if (ink || onion.isPresent() && onion.get().ink(x, y)) {
                    gc.setBackground(ink ? INK : ONION);
                    gc.fillRectangle(sheet.x + x * zoom, sheet.y + y * zoom, zoom, zoom);
                }
            }
        }
        gc.setBackground(GRID);
        for (int x = 0; x <= size.width(); x++) {
            gc.setAlpha(x % MAJOR_LINES == 0 || x == size.width() ? 120 : 50);
            gc.fillRectangle(sheet.x + x * zoom, sheet.y, 1, sheet.height + 1);
        }
        for (int y = 0; y <= size.height(); y++) {
            gc.setAlpha(y % MAJOR_LINES == 0 || y == size.height() ? 120 : 50);
            gc.fillRectangle(sheet.x, sheet.y + y * zoom, sheet.width + 1, 1);
        }
        gc.setAlpha(255);
        gc.setForeground(Theme.LIGHT.colour(Role.ACCENT));
        pointer.ifPresent(dot -> gc.drawRectangle(sheet.x + dot.x() * zoom, sheet.y + dot.y() * zoom, zoom, zoom));
    }
}
