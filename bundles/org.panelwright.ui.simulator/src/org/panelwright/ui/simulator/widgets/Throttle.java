package org.panelwright.ui.simulator.widgets;

import org.eclipse.swt.widgets.Widget;

/** Does a piece of work at once, and then at most ten times a second however often it is asked for. */
public final class Throttle {
    private static final int PAUSE_MILLIS = 100;

    private final Widget owner;
    private final Runnable work;
    private boolean resting;
    private boolean wanted;

    public Throttle(Widget owner, Runnable work) {
        this.owner = owner;
        this.work = work;
    }

    /** For the UI thread. */
    public void request() {
        wanted = resting;
        if (resting || owner.isDisposed()) {
            return;
        }
        resting = true;
        owner.getDisplay().timerExec(PAUSE_MILLIS, () -> {
            resting = false;
            if (wanted) {
                request();
            }
        });
        work.run();
    }
}
