package org.panelwright.ui.text;

import java.util.List;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.look.Icon;

/** A list that pops up at the caret, for quick fixes and references. Enter or a click takes an entry. */
final class Choices extends PopupDialog {
    private static final int MOST_ROWS = 12;

    /** An entry, and what taking it does. */
    record Choice(Icon icon, String text, Runnable action) {}

    private final StyledText text;
    private final List<Choice> choices;
    private Table table;

    Choices(StyledText text, String title, List<Choice> choices) {
        super(text.getShell(), INFOPOPUP_SHELLSTYLE, true, false, false, false, false, title, null);
        this.text = text;
        this.choices = choices;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        for (Choice choice : choices) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(choice.text);
            item.setImage(choice.icon.image());
        }
        table.select(0);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, table.getItemHeight() * Math.min(choices.size(), MOST_ROWS) + 4)
                .applyTo(table);
        table.addListener(SWT.DefaultSelection, event -> take());
        table.addListener(SWT.MouseUp, event -> take());
        return table;
    }

    private void take() {
        int chosen = table.getSelectionIndex();
        close();
        if (chosen >= 0) {
            choices.get(chosen).action.run();
        }
    }

    @Override
    protected Control getFocusControl() {
        return table;
    }

    @Override
    protected Point getDefaultLocation(Point size) {
        Point caret = text.getLocationAtOffset(text.getCaretOffset());
        return text.toDisplay(caret.x, caret.y + text.getLineHeight());
    }

    @Override
    protected org.eclipse.swt.graphics.Color getBackground() {
        return Theme.current().colour(Theme.Role.SURFACE);
    }

    @Override
    protected org.eclipse.swt.graphics.Color getForeground() {
        return Theme.current().colour(Theme.Role.TEXT);
    }
}
