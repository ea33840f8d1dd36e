package org.panelwright.ui.simulator.widgets;

import java.time.Duration;
import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Makes the buttons of a view's toolbar, and brings views forward. */
public final class Tools {

    private Tools() {}

    /** An icon of this bundle. */
    public static ImageDescriptor icon(String name) {
        return icon(Tools.class, name);
    }

    /** An icon in the {@code icons} folder of the bundle that holds {@code owner}. */
    public static ImageDescriptor icon(Class<?> owner, String name) {
        return ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + name + ".svg")
                .orElseThrow();
    }

    public static Action add(IViewSite site, String text, ImageDescriptor icon, Runnable work) {
        Action action = new Action(text, icon) {
            @Override
            public void run() {
                work.run();
            }
        };
        site.getActionBars().getToolBarManager().add(action);
        return action;
    }

    /** Gives a view's controls one column with no gaps. */
    public static void arrange(Composite view) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(view);
    }

    /** Shows a view and leaves the keyboard focus where it is. */
    public static IViewPart show(IWorkbenchPage page, String viewId) {
        try {
            IViewPart view = page.showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE);
            if (!page.isPartVisible(view)) {
                // The workbench does not cover the active part, which here is another view of the same stack.
                page.activate(view);
            }
            return view;
        } catch (PartInitException e) {
            throw new IllegalStateException("cannot open " + viewId, e);
        }
    }

    /** Text to read and copy. It scrolls by the wheel alone, since GTK cannot fit a scroll bar beside one line. */
    public static StyledText wrappedText(Composite parent) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
        text.setCaret(null);
        text.addListener(
                SWT.MouseVerticalWheel, event -> text.invokeAction(event.count > 0 ? ST.PAGE_UP : ST.PAGE_DOWN));
        return text;
    }

    /** Seconds to the millisecond, for a column of times. */
    public static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f s", time.toMillis() / 1000.0);
    }

    /** Shows a child of a grid, or hides it and gives its room to the others. */
    public static void setShown(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }
}
