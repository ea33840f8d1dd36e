package org.panelwright.ui.app;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.look.Themes;

/** The window's size, bars and title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String NAME = "Panelwright";
    private static final Point LARGEST_FIRST_SIZE = new Point(1600, 1000);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new MenuBar(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_FIRST_SIZE.x), Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
        Themes.restore();
        configurer.setTitle(NAME);
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        // The bars' own context menu only offers to hide them.
        window.getShell().getDisplay().addFilter(SWT.MenuDetect, event -> {
            if (event.widget instanceof Control control
                    && control.getShell() == window.getShell()
                    && !isInPart(control)) {
                event.doit = false;
            }
        });
        ActiveDesign.follow(
                window.getActivePage(),
                window.getShell(),
                design -> getWindowConfigurer()
                        .setTitle(design.map(open -> open.file().getFileName() + " - ")
                                        .orElse("")
                                + NAME));
    }

    private static boolean isInPart(Control control) {
        return control instanceof CTabFolder || control != null && isInPart(control.getParent());
    }
}
