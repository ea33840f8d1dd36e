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

/** The toolbar button that shows the simulation's speed and offers the others. */
final class SpeedMenu extends Action {
    private static final List<Double> SPEEDS = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 60.0);

    private final Menu menu;

    SpeedMenu(Control owner, DoubleConsumer choice) {
        super(label(1));
        setToolTipText("Speed");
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
        if (!label(speed).equals(getText())) {
            setText(label(speed));
        }
    }

    @Override
    public void runWithEvent(Event event) {
        Stream.of(menu.getItems())
                .forEach(item -> item.setSelection(item.getText().equals(getText())));
        if (event.widget instanceof ToolItem button) {
            Rectangle bounds = button.getBounds();
            menu.setLocation(button.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
        }
        menu.setVisible(true);
    }

    private static String label(double speed) {
        return BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString() + "×";
    }
}
