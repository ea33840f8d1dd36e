package org.panelwright.product;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** Walks the visible widgets, on the UI thread of the product. */
final class Survey {
    private static final int MOST_ROWS = 300;
    private static final Rectangle NOWHERE = new Rectangle(0, 0, 0, 0);

    private final Display display;
    private final List<Seen> found = new ArrayList<>();
    private final Set<Menu> openMenus = new LinkedHashSet<>();
    private Widget armed;

    Survey(Display display) {
        this.display = display;
        display.addFilter(SWT.Arm, event -> armed = event.widget);
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu menu) {
                openMenus.add(menu);
            }
        });
        display.addFilter(SWT.Hide, event -> openMenus.removeIf(menu -> menu == event.widget));
    }

    List<Seen> take(String sought) {
        found.clear();
        for (Shell shell : display.getShells()) {
            visit(shell, sought);
            if (shell.getMenuBar() != null) {
                // The text of a menu keeps its mnemonic in the tooltip's place, so that the keyboard can open it.
                Stream.of(shell.getMenuBar().getItems())
                        .forEach(item -> add(shell, "Menu", item.getText(), item.getText(), NOWHERE, true, false));
            }
        }
        openMenus.removeIf(Menu::isDisposed);
        for (Menu menu : openMenus) {
            for (MenuItem item : menu.getItems()) {
                if ((item.getStyle() & SWT.SEPARATOR) == 0) {
                    add(menu.getShell(), "MenuItem", item.getText(), "", NOWHERE, item.isEnabled(), item == armed);
                }
            }
        }
        return List.copyOf(found);
    }

    private void visit(Control control, String sought) {
        if (!control.isVisible()) {
            return;
        }
        Point size = control.getSize();
        Class<?> type = control.getClass();
        while (!type.getPackageName().startsWith("org.eclipse.swt")) {
            type = type.getSuperclass();
        }
        boolean selected = control instanceof Button button && button.getSelection();
        Rectangle whole = new Rectangle(0, 0, size.x, size.y);
        add(control, type.getSimpleName(), textOf(control), control.getToolTipText(), whole, true, selected);
        visitItems(control, sought);
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> visit(child, sought));
        }
    }

    private void visitItems(Control control, String sought) {
        if (control instanceof ToolBar bar) {
            for (ToolItem item : bar.getItems()) {
                add(
                        bar,
                        "ToolItem",
                        item.getText(),
                        item.getToolTipText(),
                        item.getBounds(),
                        item.getEnabled(),
                        item.getSelection());
            }
        } else if (control instanceof CTabFolder tabs) {
            for (CTabItem item : tabs.getItems()) {
                add(tabs, "CTabItem", item.getText(), "", item.getBounds(), true, item == tabs.getSelection());
            }
        } else if (control instanceof Table table) {
            for (int row = 0; row < Math.min(table.getItemCount(), MOST_ROWS); row++) {
                TableItem item = table.getItem(row);
                String text = cells(table.getColumnCount(), item::getText);
                add(table, "TableItem", text, "", item.getBounds(0), true, table.isSelected(row));
            }
        } else if (control instanceof Tree tree) {
            visitRows(tree, tree.getItems());
        } else if (control instanceof StyledText text
                && !sought.isEmpty()
                && text.getText().contains(sought)) {
            int start = text.getText().indexOf(sought);
            add(text, Seen.STRETCH, sought, "", text.getTextBounds(start, start + sought.length() - 1), true, false);
        }
    }

    private void visitRows(Tree tree, TreeItem[] rows) {
        for (TreeItem row : rows) {
            boolean selected = List.of(tree.getSelection()).contains(row);
            add(tree, "TreeItem", cells(tree.getColumnCount(), row::getText), "", row.getBounds(), true, selected);
            if (row.getExpanded()) {
                visitRows(tree, row.getItems());
            }
        }
    }

    private static String cells(int columns, IntFunction<String> cell) {
        return IntStream.range(0, Math.max(1, columns)).mapToObj(cell).collect(Collectors.joining("\t"));
    }

    /** SWT's widgets share no interface for their text. */
    private static String textOf(Control control) {
        try {
            return String.valueOf(control.getClass().getMethod("getText").invoke(control));
        } catch (ReflectiveOperationException e) {
            return "";
        }
    }

    private void add(
            Control owner,
            String kind,
            String text,
            String tooltip,
            Rectangle area,
            boolean enabled,
            boolean selected) {
        Rectangle onScreen = display.map(owner, null, area);
        boolean content = owner instanceof StyledText || owner instanceof Text;
        found.add(new Seen(
                kind,
                content ? text : text.replaceAll("&(.)", "$1"),
                Objects.requireNonNullElse(tooltip, ""),
                owner.getShell().getText(),
                partOf(owner),
                new Seen.Box(onScreen.x, onScreen.y, onScreen.width, onScreen.height),
                enabled && owner.isEnabled(),
                selected,
                owner.isFocusControl()));
    }

    private static String partOf(Control control) {
        String title = "";
        for (Control each = control; each != null && !(each instanceof Shell); each = each.getParent()) {
            if (each instanceof CTabFolder tabs
                    && tabs.getSelection() != null
                    && !tabs.getSelection().getText().isEmpty()) {
                title = tabs.getSelection().getText();
            }
        }
        return title;
    }
}
