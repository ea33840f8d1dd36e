package org.panelwright.ui.simulator.panel;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolItem;
import org.panelwright.ui.simulator.widgets.Tools;

/** The toolbar button that offers the speeds. It has no text, which a large font would make too tall for the tabs. */
final class SpeedMenu extends Action {
    private static final List<Double> SPEEDS = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 60.0);

    private final Menu menu;
    private double present = 1;

    SpeedMenu(Control owner, DoubleConsumer choice) {
        super("Speed", Tools.icon("speed"));
        menu = new Menu(owner);
        owner.addListener(SWT.Dispose, event -> menu.dispose());
        for (double speed : SPEEDS) {
            MenuItem item = new MenuItem(menu, SWT.RADIO);
            item.setText(label(speed));
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    choice.accept(speed);
                }
            });
        }
    }

    void show(double speed) {
        present = speed;
    }

    @Override
    public void runWithEvent(Event event) {
        Stream.of(menu.getItems())
                .forEach(item -> item.setSelection(item.getText().equals(label(present))));
        if (event.widget instanceof ToolItem button) {
            Rectangle bounds = button.getBounds();
            menu.setLocation(button.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
        }
        menu.setVisible(true);
    }

    static String label(double speed) {
        return BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString() + "×";
    }
}
