package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.MenuEdits;
import org.panelwright.model.Binding;
import org.panelwright.model.IconPicture;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.PanelPackage;
import org.panelwright.pixels.Bitmap;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Form;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.form.Popups;

/** A menu's items as an indented list. An item can be dragged between others or onto a submenu. */
final class MenuTree extends Canvas {
    static final String KEY = "tree";

    private static final int INDENT = 16;
    private static final int FEWEST_ROWS = 5;
    /** What the rest of the page needs, in rows of the form. */
    private static final int OTHER_ROWS = 10;

    private List<MenuEntry> items = List.of();
    private int chosen = -1;
    private int dragged = -1;
    private int target = -1;
    private String where = "";

    MenuTree(Form form) {
        super(form, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
        Paint.themed(this, Role.SURFACE);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> {
            getVerticalBar().setSelection(0);
            reveal(chosen);
        });
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.MouseDown, event -> {
            setFocus();
            dragged = event.button == 1 && rowAt(event.y) < items.size() ? rowAt(event.y) : -1;
            target = dragged;
        });
        addListener(SWT.MouseMove, event -> aim(event.y));
        addListener(SWT.MouseUp, event -> {
            if (dragged >= 0) {
                form.report(KEY, target == dragged ? "choose " + dragged : where + " " + dragged + " " + target);
            }
            dragged = -1;
            redraw();
        });
        addListener(SWT.KeyDown, event -> {
            int next = chosen + (event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0);
            if (next != chosen && next >= 0 && next < items.size()) {
                form.report(KEY, "choose " + next);
            }
        });
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = chosen < 0 ? "Menu items" : label(items.get(chosen))));
    }

    /** All items inside a menu or submenu, however deep, in the order of the text. */
    static List<MenuEntry> below(EObject parent) {
        return EcoreUtil2.getAllContentsOfType(parent, MenuEntry.class);
    }

    /** The row in front of which lies the place {@code index} of {@code parent}. */
    static int rank(MenuDeclaration menu, EObject parent, int index) {
        return below(menu).indexOf(parent)
                + 1
                + MenuEdits.items(parent).stream()
                        .limit(index)
                        .mapToInt(item -> 1 + below(item).size())
                        .sum();
    }

    void show(List<MenuEntry> next, int index) {
        boolean moved = index != chosen || next.size() != items.size();
        items = next;
        chosen = index;
        if (moved) {
            reveal(index);
        }
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int room = getParent().getParent().getSize().y - OTHER_ROWS * (Paint.rowHeight(this) + 4);
        return new Point(Math.max(0, widthHint), Math.max(FEWEST_ROWS, room / rowHeight()) * rowHeight());
    }

    private int rowHeight() {
        return Paint.rowHeight(this) - 4;
    }

    private int rowAt(int y) {
        return Math.floorDiv(y, rowHeight()) + getVerticalBar().getSelection();
    }

    private void reveal(int row) {
        ScrollBar bar = getVerticalBar();
        int fit = Math.max(1, getClientArea().height / rowHeight());
        int top = Math.max(0, Math.min(row, Math.max(bar.getSelection(), row - fit + 1)));
        bar.setValues(top, 0, Math.max(fit, items.size()), fit, 1, fit);
        bar.setVisible(items.size() > fit);
        redraw();
    }

    private void aim(int y) {
        if (dragged >= 0) {
            target = Math.max(0, Math.min(items.size() - 1, rowAt(y)));
            int within = rowAt(y) > target ? rowHeight() : Math.floorMod(y, rowHeight());
            boolean submenu = items.get(target).isSubmenu() && within < rowHeight();
            where = within < rowHeight() / (submenu ? 3 : 2) ? "before" : submenu ? "into" : "after";
            reveal(target);
        }
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        int height = rowHeight();
        int width = getClientArea().width;
        for (int i = rowAt(0); i < items.size() && i <= rowAt(getClientArea().height); i++) {
            MenuEntry item = items.get(i);
            Rectangle row = new Rectangle(0, (i - rowAt(0)) * height, width, height);
            if (i == chosen) {
                Paint.fill(gc, row, Paint.colour(Role.SELECTION));
            }
            int left = 6;
            gc.setBackground(Paint.colour(Role.BORDER));
            for (EObject above = item.eContainer(); above instanceof MenuEntry; above = above.eContainer()) {
                gc.fillRectangle(left + 6, row.y, 1, height);
                left += INDENT;
            }
            paintItem(gc, item, new Rectangle(left, row.y, width - left - 8, height));
            if (dragged >= 0 && i == target && target != dragged) {
                gc.setBackground(Paint.colour(Role.ACCENT));
                if (where.equals("into")) {
                    Paint.outline(gc, row, Role.ACCENT);
                } else {
                    gc.fillRectangle(left, row.y + (where.equals("after") ? height - 2 : 0), width, 2);
                }
            }
        }
    }

    private static void paintItem(GC gc, MenuEntry item, Rectangle box) {
        gc.setForeground(Paint.colour(Role.TEXT));
        int left = box.x + INDENT + 1;
        Optional<Bitmap> icon = item.getPicture() instanceof IconPicture picture
                ? Popups.icon(Objects.toString(picture.getIcon()), Popups.SMALL_ICON)
                : Optional.empty();
        int middle = box.y + box.height / 2;
        if (icon.isPresent()) {
            Paint.ink(gc, icon.get(), box.x + 6, middle);
        } else {
            gc.setBackground(Paint.colour(Role.MUTED));
            gc.fillOval(box.x + 4, middle - 2, 4, 4);
        }
        String label = Paint.fitted(gc, label(item), box.width / 2);
        int top = box.y + (box.height - gc.stringExtent(label).y) / 2;
        gc.drawString(label, left, top, true);
        String purpose = Paint.fitted(gc, purpose(item), box.x + box.width - left - gc.stringExtent(label).x - 12);
        gc.setForeground(Paint.colour(Role.MUTED));
        gc.drawString(purpose, box.x + box.width - gc.stringExtent(purpose).x, top, true);
    }

    private static String label(MenuEntry item) {
        return String.join(" ", item.getLabel());
    }

    private static String purpose(MenuEntry item) {
        if (item.isSubmenu()) {
            return item.getItems().size() == 1 ? "1 item" : item.getItems().size() + " items";
        }
        return item.getBinding() == Binding.NONE
                ? item.getActions().stream()
                        .map(Draft::written)
                        .collect(Collectors.joining(", "))
                        .replace("->", "→")
                : item.getBinding().name().toLowerCase(Locale.ROOT) + " "
                        + Draft.written(item, PanelPackage.Literals.MENU_ENTRY__VARIABLE);
    }
}
