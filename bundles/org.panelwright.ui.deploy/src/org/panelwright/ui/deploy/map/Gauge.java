package org.panelwright.ui.deploy.map;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.panelwright.machine.hardware.Address;
import org.panelwright.ui.api.Theme;

/** A bar in the view's toolbar that says how full the kit is. */
final class Gauge extends ControlContribution {
    private static final String WIDEST = "2,047 of 2,047 used";
    private static final int BAR = 70;
    private static final int MARGIN = 8;
    private static final double NEARLY_FULL = 0.9;

    private Optional<Canvas> canvas = Optional.empty();
    private OptionalInt used = OptionalInt.empty();

    Gauge() {
        super("gauge");
    }

    void show(OptionalInt addresses) {
        used = addresses;
        canvas.filter(each -> !each.isDisposed()).ifPresent(Canvas::redraw);
    }

    @Override
    protected Control createControl(Composite parent) {
        Canvas made = new Canvas(parent, SWT.DOUBLE_BUFFERED) {
            @Override
            public Point computeSize(int widthHint, int heightHint, boolean changed) {
                GC gc = new GC(this);
                Point text = gc.stringExtent(WIDEST);
                gc.dispose();
                return new Point(text.x + BAR + 2 * MARGIN, text.y);
            }
        };
        made.setToolTipText("How many of the kit's addresses the design takes");
        made.addPaintListener(event -> used.ifPresent(count -> paint(event.gc, made.getClientArea(), count)));
        canvas = Optional.of(made);
        return made;
    }

    private static void paint(GC gc, Rectangle area, int count) {
        Theme theme = Theme.current();
        double full = (double) count / Address.COUNT;
        String text = String.format(Locale.ROOT, "%,d of %,d used", count, Address.COUNT);
        Point extent = gc.stringExtent(text);
        int left = area.width - BAR - MARGIN;
        int top = (area.height - MARGIN) / 2;
        gc.setForeground(theme.colour(Theme.Role.MUTED));
        gc.drawString(text, left - MARGIN - extent.x, (area.height - extent.y) / 2, true);
        gc.setAntialias(SWT.ON);
        gc.setBackground(theme.colour(Theme.Role.BORDER));
        gc.fillRoundRectangle(left, top, BAR, MARGIN, 4, 4);
        gc.setBackground(theme.colour(full > NEARLY_FULL ? Theme.Role.WARNING : Theme.Role.ACCENT));
        gc.fillRoundRectangle(left, top, Math.max(4, (int) (BAR * full)), MARGIN, 4, 4);
    }
}
