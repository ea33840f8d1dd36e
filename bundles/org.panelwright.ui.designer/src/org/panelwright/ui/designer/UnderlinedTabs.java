package org.panelwright.ui.designer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;

/** Draws tabs as plain words with a line under the chosen one, which sets them apart from the editors' tabs above. */
final class UnderlinedTabs extends CTabFolderRenderer {
    private static final int PAD = 8;
    private static final int LINE = 2;

    UnderlinedTabs(CTabFolder folder) {
        super(folder);
    }

    @Override
    protected Point computeSize(int part, int state, GC gc, int widthHint, int heightHint) {
        Point size = super.computeSize(part, state, gc, widthHint, heightHint);
        return part < 0 ? size : new Point(size.x + 2 * PAD, size.y);
    }

    @Override
    protected void draw(int part, int state, Rectangle bounds, GC gc) {
        Theme theme = Theme.current();
        if (part == PART_HEADER || part == PART_BODY) {
            int width = parent.getSize().x;
            int height = parent.getClientArea().y;
            gc.setBackground(theme.colour(Role.BACKGROUND));
            gc.fillRectangle(0, 0, width, parent.getSize().y);
            gc.setBackground(theme.colour(Role.BORDER));
            gc.fillRectangle(0, height - 1, width, 1);
        } else if (part < 0) {
            super.draw(part, state, bounds, gc);
        } else if (parent.getItem(part).isShowing()) {
            drawTab(parent.getItem(part), (state & SWT.HOT) != 0, bounds, gc, theme);
        }
    }

    private void drawTab(CTabItem tab, boolean hot, Rectangle bounds, GC gc, Theme theme) {
        boolean chosen = tab == parent.getSelection();
        Point words = gc.textExtent(tab.getText());
        gc.setForeground(theme.colour(chosen || hot ? Role.TEXT : Role.MUTED));
        gc.drawText(
                tab.getText(), bounds.x + (bounds.width - words.x) / 2, bounds.y + (bounds.height - words.y) / 2, true);
        if (chosen) {
            gc.setBackground(theme.colour(Role.ACCENT));
            gc.fillRectangle(bounds.x + PAD, parent.getClientArea().y - LINE, bounds.width - 2 * PAD, LINE);
        }
    }
}
