package org.panelwright.ui.inspector.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Layout;

/** Lays controls out in rows. In a row, those that fill share what the others leave. */
final class Rows extends Layout {
    static final int FILL = -1;
    static final int NATURAL = 0;

    private static final int MARGIN = 8;
    private static final int GAP = 4;

    /** @param width in points, {@link #FILL} or {@link #NATURAL} */
    record Slot(Control control, int width) {}

    private final List<List<Slot>> rows = new ArrayList<>();

    void clear() {
        rows.clear();
    }

    void begin() {
        rows.add(new ArrayList<>());
    }

    void add(Control control, int width) {
        rows.get(rows.size() - 1).add(new Slot(control, width));
    }

    /** Changes the width of the control that was added last. */
    void resize(int width) {
        List<Slot> row = rows.get(rows.size() - 1);
        row.set(row.size() - 1, new Slot(row.get(row.size() - 1).control(), width));
    }

    Control[] inOrder() {
        return rows.stream()
                .flatMap(List::stream)
                .map(Slot::control)
                .filter(each -> !(each instanceof Label))
                .toArray(Control[]::new);
    }

    @Override
    protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flush) {
        int width = widthHint == SWT.DEFAULT ? 340 : widthHint;
        return new Point(width, arrange(composite, width, false));
    }

    @Override
    protected void layout(Composite composite, boolean flush) {
        arrange(composite, composite.getClientArea().width, true);
    }

    private int arrange(Composite composite, int width, boolean move) {
        int usual = Paint.rowHeight(composite);
        int y = MARGIN - 2;
        for (List<Slot> all : rows) {
            List<Slot> row =
                    all.stream().filter(slot -> !slot.control().isDisposed()).toList();
            int[] widths = row.stream()
                    .mapToInt(slot -> slot.width() == NATURAL
                            ? slot.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).x
                            : Math.max(0, slot.width()))
                    .toArray();
            int spare = width
                    - 2 * MARGIN
                    - GAP * (row.size() - 1)
                    - IntStream.of(widths).sum();
            long filling = row.stream().filter(slot -> slot.width() == FILL).count();
            int x = MARGIN;
            int height = 0;
            for (int i = 0; i < row.size(); i++) {
                Control control = row.get(i).control();
                int across = row.get(i).width() == FILL ? Math.max(16, spare / (int) filling) : widths[i];
                int down = control.computeSize(across, SWT.DEFAULT).y;
                int drop = row.size() > 1 ? Math.max(0, (usual - down) / 2) : 0;
                if (move) {
                    control.setBounds(x, y + drop, across, down);
                }
                x += across + GAP;
                height = Math.max(height, drop + down);
            }
            y += height + GAP;
        }
        return y - 1;
    }
}
