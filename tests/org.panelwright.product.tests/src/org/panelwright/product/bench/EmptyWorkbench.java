package org.panelwright.product.bench;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;

/** The least that an Eclipse product can show: one window with an empty perspective. */
public final class EmptyWorkbench implements IApplication, IPerspectiveFactory {
    static final String EXTENSIONS = """
            <extension id="application" point="org.eclipse.core.runtime.applications">
              <application><run class="%1$s"/></application>
            </extension>
            <extension id="product" point="org.eclipse.core.runtime.products">
              <product application="EmptyWorkbench.application" name="Empty Workbench"/>
            </extension>
            <extension point="org.eclipse.ui.perspectives">
              <perspective id="empty" name="Empty" class="%1$s"/>
            </extension>
            """.formatted(EmptyWorkbench.class.getName());

    @Override
    public Integer start(IApplicationContext context) {
        return PlatformUI.createAndRunWorkbench(PlatformUI.createDisplay(), new WorkbenchAdvisor() {
            @Override
            public String getInitialWindowPerspectiveId() {
                return "empty";
            }
        });
    }

    @Override
    public void stop() {}

    @Override
    public void createInitialLayout(IPageLayout layout) {}
}
