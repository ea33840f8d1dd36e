package org.panelwright.ui.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.panelwright.ui.look.Themes;
import org.panelwright.ui.start.NewPanelWizard;
import org.panelwright.ui.start.StartPage;
import org.panelwright.ui.start.UserDesigns;

/** The commands that need no design. */
public final class WindowCommands extends AbstractHandler {
    static final String PREFIX = "org.panelwright.ui.";

    @Override
    public Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        String id = event.getCommand().getId();
        switch (id.substring(PREFIX.length())) {
            case "new" -> NewPanelWizard.open(page);
            case "open" -> UserDesigns.askAndOpen(page);
            case "startPage" -> StartPage.open(page);
            case "switchTheme" -> Themes.switchTo(!Themes.isDark());
            case "resetLayout" -> page.resetPerspective();
            case "about" -> new AboutDialog(page.getWorkbenchWindow().getShell()).open();
            default -> throw new IllegalArgumentException(id);
        }
        return null;
    }
}
