package org.panelwright.ui.designer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** Points the Edit menu at the diagram while the canvas has the focus. */
final class EditMenu {
    private EditMenu() {}

    static void install(Control canvas, IWorkbenchPartSite site, Map<String, Runnable> actions) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        List<IHandlerActivation> active = new ArrayList<>();
        Listener release = event -> {
            handlers.deactivateHandlers(active);
            active.clear();
        };
        canvas.addListener(SWT.FocusOut, release);
        canvas.addListener(SWT.FocusIn, release);
        canvas.addListener(
                SWT.FocusIn,
                event -> actions.forEach(
                        (command, action) -> active.add(handlers.activateHandler(command, handler(action)))));
    }

    private static AbstractHandler handler(Runnable action) {
        return new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        };
    }
}
