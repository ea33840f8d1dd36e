package org.panelwright.ui.inspector.api;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.layout.PanelLayout;
import org.panelwright.ui.inspector.session.Session;

/** Places a design's switches and displays on a grid. It follows the design until it is disposed. */
public final class PanelLayoutPage extends Composite {
    private final Control form;
    private final Control grid;

    public PanelLayoutPage(Composite parent, OpenDesign design) {
        super(parent, SWT.NONE);
        Paint.themed(this, Role.BORDER);
        Session session = new Session(this, design, made -> new PanelLayout(made, this));
        form = session.form();
        grid = getChildren()[1];
        session.form().onFilled(this::arrange);
        addListener(SWT.Resize, event -> arrange());
    }

    private void arrange() {
        Rectangle area = getClientArea();
        int height = form.computeSize(area.width, SWT.DEFAULT).y;
        form.setBounds(0, 0, area.width, height);
        grid.setBounds(0, height + 1, area.width, Math.max(0, area.height - height - 1));
    }

    @Override
    public boolean setFocus() {
        return grid.setFocus();
    }
}
