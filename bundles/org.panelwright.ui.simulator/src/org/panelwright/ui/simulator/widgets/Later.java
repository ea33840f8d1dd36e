package org.panelwright.ui.simulator.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Hands work to the UI thread from a thread that may outlive the window. */
public final class Later {
    private Later() {}

    public static void on(Display display, Runnable work) {
        try {
            display.asyncExec(work);
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }
}
