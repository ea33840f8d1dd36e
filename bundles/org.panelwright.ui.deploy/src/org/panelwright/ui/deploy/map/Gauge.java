package org.panelwright.ui.deploy.map;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.panelwright.compiler.AddressMap;
import org.panelwright.machine.hardware.Address;
import org.panelwright.ui.api.Theme;

/** A line that says how full the kit is, or why there is no map. */
final class Gauge {
    private static final int BAR = 140;
    private static final int MARGIN = 8;
    private static final double NEARLY_FULL = 0.9;

    private final Canvas canvas;
    private OptionalDouble share = OptionalDouble.empty();
    private String text = "";

    Gauge(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        GC gc = new GC(canvas);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, gc.getFontMetrics().getHeight() + MARGIN)
                .applyTo(canvas);
        gc.dispose();
        Theme.keepColours(canvas);
        Theme.follow(canvas, theme -> canvas.redraw());
        canvas.addPaintListener(event -> paint(event.gc));
    }

    void show(Optional<AddressMap> map, String remark) {
        share = map.stream()
                .mapToDouble(each -> (double) each.used() / Address.COUNT)
                .findFirst();
        text = map.map(each -> String.format(
                                Locale.ROOT,
                                "%s: %,d of %,d addresses used, %,d free.  ",
                                each.machine().board(),
                                each.used(),
                                Address.COUNT,
                                Address.COUNT - each.used()))
                        .orElse("")
                + remark;
        canvas.redraw();
    }

    private void paint(GC gc) {
        Theme theme = Theme.current();
        Rectangle area = canvas.getClientArea();
        gc.setBackground(theme.colour(Theme.Role.SURFACE));
        gc.fillRectangle(area);
        gc.setForeground(theme.colour(Theme.Role.MUTED));
        gc.drawString(text, MARGIN + (share.isPresent() ? BAR + MARGIN : 0), MARGIN / 2, true);
        share.ifPresent(full -> {
            int top = (area.height - MARGIN) / 2;
            gc.setAntialias(SWT.ON);
            gc.setBackground(theme.colour(Theme.Role.BORDER));
            gc.fillRoundRectangle(MARGIN, top, BAR, MARGIN, 4, 4);
            gc.setBackground(theme.colour(full > NEARLY_FULL ? Theme.Role.WARNING : Theme.Role.ACCENT));
            gc.fillRoundRectangle(MARGIN, top, Math.max(4, (int) (BAR * full)), MARGIN, 4, 4);
        });
    }
}
