package org.panelwright.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.start.StartPage;
import org.panelwright.ui.start.UserDesigns;

/** Opens the one window, and in it the files that were asked for, or else those of the last run. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private boolean started;
    private boolean quitAsked;

    ApplicationAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void eventLoopIdle(Display display) {
        started = true;
        if (quitAsked) {
            quitAsked = false;
            display.asyncExec(PlatformUI.getWorkbench()::close);
        }
        super.eventLoopIdle(display);
    }

    @Override
    public boolean preShutdown() {
        // The platform announces the end of start-up from another thread, and logs an error if the display is gone by
        // then.
        if (!started) {
            quitAsked = true;
            return false;
        }
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .map(IWorkbenchWindow::getActivePage)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(OpenFiles::remember);
        return true;
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        SideViews views = new SideViews(page);
        views.bringBack();
        (files.isEmpty() ? OpenFiles.remembered() : files).forEach(file -> Designs.open(page, file));
        ActiveDesign.follow(page, page.getWorkbenchWindow().getShell(), design -> {
            design.map(OpenDesign::file).ifPresent(UserDesigns::remember);
            if (page.getEditorReferences().length == 0
                    && !page.getWorkbenchWindow().isClosing()) {
                StartPage.open(page);
                views.putAway();
            }
        });
    }
}
