package org.panelwright.ui.deploy.map;

import java.util.Locale;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.panelwright.machine.hardware.Address;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Tools;

/** A bar under the map that says how full the kit is. */
final class Gauge {
    private static final int BAR = 140;
    private static final int MARGIN = 8;
    private static final double NEARLY_FULL = 0.9;

    private final Canvas canvas;
    private int used;

    Gauge(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        GC gc = new GC(canvas);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, gc.getFontMetrics().getHeight() + 4)
                .applyTo(canvas);
        gc.dispose();
        Theme.keepColours(canvas);
        Theme.follow(canvas, theme -> canvas.redraw());
        canvas.addPaintListener(event -> paint(event.gc));
    }

    void show(OptionalInt addresses) {
        used = addresses.orElse(0);
        Tools.setShown(canvas, addresses.isPresent());
        canvas.redraw();
    }

    private void paint(GC gc) {
        Theme theme = Theme.current();
        Rectangle area = canvas.getClientArea();
        double full = (double) used / Address.COUNT;
        int top = (area.height - MARGIN) / 2;
        gc.setBackground(theme.colour(Theme.Role.SURFACE));
        gc.fillRectangle(area);
        if (canvas.getLocation().y + area.height > canvas.getParent().getClientArea().height) {
            // A banner has pushed it partly out of the view, and half a line looks broken.
            return;
        }
        gc.setForeground(theme.colour(Theme.Role.MUTED));
        gc.drawString(
                String.format(
                        Locale.ROOT, "%,d of %,d addresses used, %,d free", used, Address.COUNT, Address.COUNT - used),
                BAR + 2 * MARGIN,
                2,
                true);
        gc.setAntialias(SWT.ON);
        gc.setBackground(theme.colour(Theme.Role.BORDER));
        gc.fillRoundRectangle(MARGIN, top, BAR, MARGIN, 4, 4);
        gc.setBackground(theme.colour(full > NEARLY_FULL ? Theme.Role.WARNING : Theme.Role.ACCENT));
        gc.fillRoundRectangle(MARGIN, top, Math.max(4, (int) (BAR * full)), MARGIN, 4, 4);
    }
}
