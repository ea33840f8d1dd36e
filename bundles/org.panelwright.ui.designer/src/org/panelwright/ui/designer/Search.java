package org.panelwright.ui.designer;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Picked;

/** The field that finds cards. Typing goes to the best match, Enter to the next, and Escape back to the canvas. */
final class Search {
    private final Desk desk;
    private final Text field;
    private final Label count;
    private int index;

    Search(Desk desk, Text field, Label count) {
        this.desk = desk;
        this.field = field;
        this.count = count;
        field.setMessage("Find a state");
        field.addListener(SWT.Modify, event -> go(0));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                go(index + ((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1));
            } else if (event.detail == SWT.TRAVERSE_ESCAPE) {
                field.setText("");
                desk.stage.canvas().forceFocus();
            }
        });
    }

    void begin() {
        field.selectAll();
        field.setFocus();
    }

    private void go(int wanted) {
        List<Card> found = desk.stage
                .scene()
                .map(scene -> scene.diagram().search(field.getText()))
                .orElse(List.of());
        index = found.isEmpty() ? 0 : Math.floorMod(wanted, found.size());
        count.setText(
                field.getText().isBlank() ? "" : found.isEmpty() ? "No match" : index + 1 + " of " + found.size());
        count.requestLayout();
        if (!found.isEmpty()) {
            desk.pick(Picked.cards(List.of(found.get(index).id())));
            desk.bounds(desk.picked()).ifPresent(desk.stage::approach);
        }
    }
}
