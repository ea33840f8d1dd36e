package org.panelwright.ui.api;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;

/**
 * The graphical pane of a design's editor. A bundle supplies it through the extension point
 * {@code org.panelwright.ui.designPane}, as {@code <pane class="..."/>}. Each editor makes an instance of its own when
 * it first shows the pane. While the pane has the focus the editor keeps Undo, Redo and Save, and leaves Delete, Cut,
 * Copy, Paste, Select All and the text's own keys to it.
 */
public interface DesignPane {
    /** Makes one control in {@code parent}. The pane ends when that control is disposed. */
    Control create(Composite parent, OpenDesign design, IWorkbenchPartSite site);
}
