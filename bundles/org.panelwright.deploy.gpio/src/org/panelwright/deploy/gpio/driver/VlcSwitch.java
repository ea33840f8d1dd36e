package org.panelwright.deploy.gpio.driver;

import org.panelwright.deploy.DeployException;

/** The pin that powers the glass of a chain. Any thread may cut it. */
public final class VlcSwitch {
    /** Two frames without a latch pulse. */
    public static final long STALL_NANOS = 50_000_000;

    private final Hardware.Output pin;
    private volatile long lastRow;
    private int steadyRows;
    private boolean on;
    private boolean shut;
    private int stalls;

    VlcSwitch(Hardware.Output pin) {
        this.pin = pin;
    }

    /** Goes on after a whole frame without a stall. */
    synchronized void rowLatched(long now) throws DeployException {
        if (now - lastRow > STALL_NANOS) {
            cut();
        }
        lastRow = now;
        if (!on && !shut && ++steadyRows >= ChainPicture.ROWS) {
            on = true;
            pin.set(true);
        }
    }

    /** For a thread other than the one that refreshes. It takes the lock only when that one is not running. */
    public void cutIfStalled(long now) throws DeployException {
        if (now - lastRow > STALL_NANOS) {
            cut();
        }
    }

    /** Cuts the supply for good. */
    public synchronized void shut() throws DeployException {
        shut = true;
        on = false;
        pin.set(false);
    }

    public synchronized int stalls() {
        return stalls;
    }

    private synchronized void cut() throws DeployException {
        steadyRows = 0;
        if (on) {
            on = false;
            stalls++;
            pin.set(false);
        }
    }
}
