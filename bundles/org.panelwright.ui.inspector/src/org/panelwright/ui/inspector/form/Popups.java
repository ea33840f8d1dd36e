package org.panelwright.ui.inspector.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.panelwright.pixels.Alignment;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Icons;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;
import org.panelwright.ui.api.Theme.Role;

/** What opens under a button: a list of options, or the icons. */
public final class Popups {
    public static final Size SMALL_ICON = new Size(12, 12);
    public static final Size LARGE_ICON = new Size(23, 23);

    private static final int PICKER_WIDTH = 10 * 33 + 16;

    private Popups() {}

    public static Point below(Control control) {
        return control.toDisplay(0, control.getSize().y + 1);
    }

    public static void menu(Control owner, Point where, List<Cell> options, Consumer<String> chosen) {
        Menu menu = new Menu(owner.getShell(), SWT.POP_UP);
        boolean marks = options.stream().anyMatch(option -> option.selected);
        for (Cell option : options) {
            MenuItem item = new MenuItem(menu, marks ? SWT.RADIO : SWT.PUSH);
            item.setText(Paint.literal(option.label));
            item.setSelection(option.selected);
            item.setEnabled(option.enabled);
            item.addListener(SWT.Selection, event -> {
                // The option that loses its mark is told too.
                if (!marks || item.getSelection()) {
                    chosen.accept(option.id);
                }
            });
        }
        // The menu hides before its item is told.
        menu.addListener(SWT.Hide, event -> event.display.timerExec(500, menu::dispose));
        menu.setLocation(where);
        menu.setVisible(true);
    }

    public static Optional<Bitmap> icon(String name, Size size) {
        try {
            return Optional.of(Icons.draw(name, size, Alignment.CENTRED));
        } catch (PictureException e) {
            return Optional.empty();
        }
    }

    /** A button that shows an icon and opens the picker. Where {@code optional}, empty text stands for no icon. */
    public static void iconChoice(Form form, String key, String name, boolean optional) {
        Strip strip = form.strip(key, Strip.Style.DROPDOWN, List.of());
        Cell cell = Cell.of("", name.isEmpty() ? "No icon" : name);
        icon(name, SMALL_ICON).ifPresent(cell::with);
        strip.show(
                List.of(cell), id -> new IconPicker(strip, name, optional, chosen -> form.report(key, chosen)).open());
    }

    private static final class IconPicker {
        private final Control anchor;
        private final String present;
        private final boolean optional;
        private final Consumer<String> chosen;
        private final Shell shell;
        private final Form form;
        private String filter = "";

        IconPicker(Control anchor, String present, boolean optional, Consumer<String> chosen) {
            this.anchor = anchor;
            this.present = present;
            this.optional = optional;
            this.chosen = chosen;
            shell = new Shell(anchor.getShell(), SWT.NO_TRIM);
            FillLayout layout = new FillLayout();
            layout.marginWidth = 1;
            layout.marginHeight = 1;
            shell.setLayout(layout);
            Paint.themed(shell, Role.MUTED);
            form = new Form(shell, this::handle);
        }

        void open() {
            fill();
            Point size = new Point(PICKER_WIDTH + 2, form.computeSize(PICKER_WIDTH, SWT.DEFAULT).y + 4);
            Rectangle screen = anchor.getMonitor().getClientArea();
            Point at = below(anchor);
            int top = at.y + size.y > screen.y + screen.height ? at.y - anchor.getSize().y - size.y - 2 : at.y;
            shell.setBounds(Math.min(at.x, screen.x + screen.width - size.x - 4), top, size.x, size.y);
            shell.addListener(SWT.Deactivate, event -> event.display.asyncExec(shell::dispose));
            shell.open();
            form.setFocus();
        }

        private List<String> matches() {
            return Icons.names().stream().filter(name -> name.contains(filter)).toList();
        }

        private void fill() {
            form.fill(false, () -> {
                form.row()
                        .field("search", filter, 1)
                        .describe("Search the icons", "Search")
                        .live()
                        .onEnter(() -> matches().stream().findFirst().ifPresent(name -> handle("icons", name)));
                if (optional) {
                    form.strip("none", Strip.Style.BUTTONS, List.of(Cell.of("", "No icon")));
                }
                form.row()
                        .strip(
                                "icons",
                                Strip.Style.TILES,
                                matches().stream()
                                        .map(name -> Cell.of(name, "")
                                                .tip(name)
                                                .with(icon(name, LARGE_ICON).orElseThrow())
                                                .selected(name.equalsIgnoreCase(present)))
                                        .toList());
                if (matches().isEmpty()) {
                    form.note("No icon has that name.", Role.MUTED);
                }
            });
        }

        private void handle(String key, String value) {
            if (key.equals("search")) {
                filter = value.strip().toLowerCase(Locale.ROOT);
                fill();
            } else if (!key.isEmpty()) {
                shell.getDisplay().asyncExec(shell::dispose);
                chosen.accept(value);
            }
        }
    }
}
