package org.panelwright.ui.start;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.panelwright.ui.api.RasterImages;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.look.Typeface;

/** A large button that shows an example's faces, name and summary. */
final class ExampleCard {
    private static final int WIDTH = 330;
    private static final int MARGIN = 14;
    private static final int PICTURE_HEIGHT = 116;
    private static final int SUMMARY_LINES = 3;

    private final Canvas canvas;
    private final Example example;
    private final Image picture;
    private final Font bold;
    private boolean hovered;

    ExampleCard(Composite parent, Example example, Runnable open) {
        this.example = example;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        bold = Typeface.bold(canvas, 1);
        picture = RasterImages.of(
                canvas.getDisplay(),
                scale -> new Portrait(example.machine()).paint((WIDTH - MARGIN) * scale, PICTURE_HEIGHT * scale));
        canvas.setLayoutData(new RowData(WIDTH, PICTURE_HEIGHT + 3 * MARGIN + (SUMMARY_LINES + 1) * lineHeight()));
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        canvas.setToolTipText("Open your own copy of " + example.design().getFileName());
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = example.machine().name()));
        canvas.addListener(SWT.Dispose, event -> picture.dispose());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
            canvas.addListener(type, event -> {
                hovered = type == SWT.MouseEnter;
                canvas.redraw();
            });
        }
        canvas.addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
        canvas.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && canvas.getClientArea().contains(event.x, event.y)) {
                open.run();
            }
        });
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.character == ' ') {
                open.run();
            }
        });
        Theme.follow(canvas, theme -> canvas.redraw());
    }

    private int lineHeight() {
        GC gc = new GC(canvas);
        int height = gc.getFontMetrics().getHeight();
        gc.dispose();
        return height;
    }

    private void paint(GC gc) {
        Theme theme = Theme.current();
        Point size = canvas.getSize();
        gc.setAntialias(SWT.ON);
        gc.setBackground(theme.colour(Role.SURFACE));
        gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, MARGIN, MARGIN);
        gc.setForeground(theme.colour(hovered || canvas.isFocusControl() ? Role.ACCENT : Role.BORDER));
        gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, MARGIN, MARGIN);
        gc.drawImage(picture, MARGIN / 2, MARGIN / 2);
        int top = PICTURE_HEIGHT + MARGIN;
        String board = NewPanel.shortName(example.machine().board());
        gc.setForeground(theme.colour(Role.ACCENT));
        gc.drawString(board, size.x - MARGIN - gc.stringExtent(board).x, top + 1, true);
        gc.setForeground(theme.colour(Role.MUTED));
        paintSummary(gc, top + gc.getFontMetrics().getHeight() + MARGIN / 2);
        gc.setFont(bold);
        gc.setForeground(theme.colour(Role.TEXT));
        gc.drawString(example.machine().name(), MARGIN, top, true);
    }

    private void paintSummary(GC gc, int top) {
        TextLayout layout = new TextLayout(canvas.getDisplay());
        layout.setFont(canvas.getFont());
        layout.setWidth(WIDTH - 2 * MARGIN);
        String text = example.summary();
        layout.setText(text);
        while (layout.getLineCount() > SUMMARY_LINES && text.contains(" ")) {
            text = text.substring(0, text.lastIndexOf(' '));
            layout.setText(text + "…");
        }
        layout.draw(gc, MARGIN, top);
        layout.dispose();
    }
}
