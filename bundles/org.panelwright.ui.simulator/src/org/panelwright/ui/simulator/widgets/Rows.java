package org.panelwright.ui.simulator.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.panelwright.ui.api.Theme;

/** A table that asks only for the rows in sight, so that thousands cost no more than ten. Its parent has a grid. */
public final class Rows<T> {
    private static final Set<Integer> MOVES =
            Set.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN, SWT.HOME, SWT.END);

    /** GTK complains of a table with no room for its scroll bar, so a tall banner pushes it out of sight instead. */
    private static final int LEAST_HEIGHT = 72;

    private final Table table;
    private final List<Function<T, String>> cells = new ArrayList<>();
    private Function<T, Theme.Role> tone = row -> Theme.Role.TEXT;
    private List<T> rows = List.of();

    public Rows(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, 1)
                .minSize(1, LEAST_HEIGHT)
                .applyTo(table);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        Theme.keepColours(table);
        Theme.follow(table, theme -> {
            table.setBackground(theme.colour(Theme.Role.BACKGROUND));
            table.setForeground(theme.colour(Theme.Role.TEXT));
            table.setHeaderBackground(theme.colour(Theme.Role.SURFACE));
            table.setHeaderForeground(theme.colour(Theme.Role.MUTED));
            table.clearAll();
        });
    }

    /** @param width in points */
    public Rows<T> column(String title, int width, int alignment, Function<T, String> cell) {
        TableColumn column = new TableColumn(table, alignment);
        column.setText(title);
        column.setWidth(width);
        cells.add(cell);
        return this;
    }

    public Rows<T> column(String title, int width, Function<T, String> cell) {
        return column(title, width, SWT.LEFT, cell);
    }

    public Rows<T> tone(Function<T, Theme.Role> value) {
        tone = value;
        return this;
    }

    /** Hears of a click or an arrow key. Not of the selection as such, which GTK also makes when the focus arrives. */
    public Rows<T> onPick(Consumer<T> action) {
        table.addListener(
                SWT.MouseUp,
                event -> selected()
                        .filter(row -> event.button == 1 && table.getItem(new Point(event.x, event.y)) != null)
                        .ifPresent(action));
        table.addListener(
                SWT.KeyUp,
                event -> selected().filter(row -> MOVES.contains(event.keyCode)).ifPresent(action));
        return this;
    }

    /** Hears of a double click or Enter. */
    public Rows<T> onOpen(Consumer<T> action) {
        table.addListener(SWT.DefaultSelection, event -> selected().ifPresent(action));
        return this;
    }

    /** Draws a picture at the left of a column's cells, which are then {@code height} points high. */
    public Rows<T> pictures(int column, int height, Function<T, Optional<Image>> picture) {
        table.addListener(SWT.MeasureItem, event -> event.height = Math.max(event.height, height));
        table.addListener(SWT.PaintItem, event -> {
            if (event.index == column && event.item.getData() instanceof Integer index && index < rows.size()) {
                picture.apply(rows.get(index))
                        .ifPresent(image -> event.gc.drawImage(
                                image, event.x + 2, event.y + (event.height - image.getBounds().height) / 2));
            }
        });
        return this;
    }

    public Table table() {
        return table;
    }

    public List<T> rows() {
        return rows;
    }

    public Optional<T> selected() {
        int index = table.getSelectionIndex();
        return index >= 0 && index < rows.size() ? Optional.of(rows.get(index)) : Optional.empty();
    }

    public void show(List<T> next) {
        rows = next;
        table.setItemCount(next.size());
        table.clearAll();
    }

    /** Shows a log. Its end stays in sight, and otherwise the rows that the user has scrolled back to. */
    public void showLog(List<T> next) {
        int top = table.getTopIndex();
        int inSight = table.getClientArea().height / Math.max(1, table.getItemHeight());
        boolean atEnd = top + inSight + 1 >= rows.size() || !table.isVisible();
        int keptTop = atEnd ? -1 : next.indexOf(rows.get(top));
        int keptSelection = selected().map(next::indexOf).orElse(-1);
        show(next);
        table.deselectAll();
        table.select(keptSelection);
        if (keptTop >= 0) {
            table.setTopIndex(keptTop);
        } else if (!next.isEmpty()) {
            table.showItem(table.getItem(next.size() - 1));
        }
    }

    private void fill(TableItem item, int index) {
        // GTK also asks about rows that it is removing, which have no index.
        if (index >= 0 && index < rows.size()) {
            T row = rows.get(index);
            item.setData(index);
            item.setText(cells.stream().map(cell -> cell.apply(row)).toArray(String[]::new));
            Theme.Role role = tone.apply(row);
            Color colour = role == Theme.Role.TEXT ? null : Theme.current().colour(role);
            item.setForeground(colour);
        }
    }
}
