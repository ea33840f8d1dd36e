package org.panelwright.ui.app;

import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.panelwright.ui.start.StartPage;

/** Gives the start page the whole window while the views have no design to show, and brings them back after. */
final class SideViews implements IPartListener2 {
    /** Kept in the saved layout, which tells these stacks from those that the user has minimised. */
    private static final String TAG = "org.panelwright.putAway";

    private final IWorkbenchPage page;

    SideViews(IWorkbenchPage page) {
        this.page = page;
    }

    void putAway() {
        stacks().filter(MUIElement::isVisible).forEach(stack -> {
            stack.getTags().add(TAG);
            stack.setVisible(false);
        });
        page.addPartListener(this);
    }

    void bringBack() {
        page.removePartListener(this);
        stacks().filter(stack -> stack.getTags().remove(TAG)).forEach(stack -> stack.setVisible(true));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (!(part.getPart(false) instanceof StartPage)) {
            bringBack();
        }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    /** The editors' stack lies behind a placeholder, so it is not among these. */
    private Stream<MUIElement> stacks() {
        return below(page.getWorkbenchWindow().getService(MWindow.class))
                .filter(MPerspective.class::isInstance)
                .flatMap(SideViews::below)
                .filter(MPartStack.class::isInstance)
                .toList()
                .stream();
    }

    private static Stream<MUIElement> below(MUIElement element) {
        return element instanceof MElementContainer<?> parent
                ? parent.getChildren().stream().flatMap(child -> Stream.concat(Stream.of(child), below(child)))
                : Stream.empty();
    }
}
