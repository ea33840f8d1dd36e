package org.panelwright.ui.look;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** Variants of a control's font, which end with that control. */
public final class Typeface {
    private Typeface() {}

    public static Font bold(Control owner, int pointsLarger) {
        FontDescriptor wanted =
                FontDescriptor.createFrom(owner.getFont()).setStyle(SWT.BOLD).increaseHeight(pointsLarger);
        return new LocalResourceManager(JFaceResources.getResources(), owner).create(wanted);
    }
}
