package org.panelwright.ui.editor;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;

/** Chooses Design, Split or Text, and marks the one in use. */
public final class PaneCommand extends AbstractHandler implements IElementUpdater {
    static final String ID = "org.panelwright.ui.panes";
    private static final String PARAMETER = "mode";

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof PanelEditor editor) {
            editor.getSite().getPage().activate(editor);
            editor.panes().choose(Panes.Mode.valueOf(event.getParameter(PARAMETER)));
        }
        return null;
    }

    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        // An item is asked as soon as it is made, which can be before its window is known.
        IWorkbenchPage page = Optional.ofNullable(element.getServiceLocator().getService(IWorkbenchWindow.class))
                .map(IWorkbenchWindow::getActivePage)
                .orElse(null);
        element.setChecked(page != null
                && page.getActiveEditor() instanceof PanelEditor editor
                && editor.panes() != null
                && editor.panes().mode().name().equals(parameters.get(PARAMETER)));
    }
}
