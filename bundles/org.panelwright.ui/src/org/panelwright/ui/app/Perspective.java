package org.panelwright.ui.app;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The editor, with the simulator and inspector to its right and the lists below it. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.panelwright.ui.perspective";

    static final List<String> UPPER_RIGHT = List.of("org.panelwright.ui.simulator.view");
    static final List<String> LOWER_RIGHT = List.of("org.panelwright.ui.inspector.view", IPageLayout.ID_OUTLINE);
    static final List<String> BOTTOM = List.of(
            "org.panelwright.ui.problems",
            "org.panelwright.ui.simulator.trace",
            "org.panelwright.ui.simulator.scenarios",
            "org.panelwright.ui.deploy.flashMap",
            "org.panelwright.ui.deploy.monitor");

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        fill(layout.createFolder("upperRight", IPageLayout.RIGHT, 0.72f, editor), UPPER_RIGHT);
        fill(layout.createFolder("lowerRight", IPageLayout.BOTTOM, 0.42f, "upperRight"), LOWER_RIGHT);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.74f, editor);
        fill(bottom, BOTTOM);
        bottom.addPlaceholder("org.panelwright.*");
    }

    private static void fill(IFolderLayout folder, List<String> views) {
        for (String view : views) {
            if (PlatformUI.getWorkbench().getViewRegistry().find(view) == null) {
                folder.addPlaceholder(view);
            } else {
                folder.addView(view);
            }
        }
    }
}
