package org.panelwright.ui.designer;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.panelwright.diagram.layout.Point;
import org.panelwright.ui.designer.view.Stage;

/** Builds a menu that is shown once. */
record Popup(Menu menu) {
    /** @param at a point of the diagram */
    static void show(Stage stage, Point at, Consumer<Popup> filler) {
        Menu menu = new Menu(stage.canvas());
        filler.accept(new Popup(menu));
        // The chosen item's event comes after the menu has hidden.
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        Point pixel = stage.view().toPixels(at);
        menu.setLocation(stage.canvas().toDisplay((int) pixel.x(), (int) pixel.y()));
        menu.setVisible(true);
    }

    /** Names and labels are the user's, and may hold what a menu takes for a mnemonic. */
    static String plain(String text) {
        return text.replace("&", "&&").replace('\t', ' ');
    }

    /** A label's key, as this system writes it. */
    static String key(String letter) {
        return "\t" + (SWT.MOD1 == SWT.COMMAND ? "⌘" : "Ctrl+") + letter;
    }

    void item(String label, Runnable action) {
        add(SWT.PUSH, label, action);
    }

    void choice(String label, boolean chosen, Runnable action) {
        add(SWT.CHECK, label, action).setSelection(chosen);
    }

    void separator() {
        if (menu.getItemCount() > 0) {
            new MenuItem(menu, SWT.SEPARATOR);
        }
    }

    Popup submenu(String label) {
        MenuItem item = new MenuItem(menu, SWT.CASCADE);
        item.setText(label);
        item.setMenu(new Menu(item));
        return new Popup(item.getMenu());
    }

    private MenuItem add(int style, String label, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(label);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
