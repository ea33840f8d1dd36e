package org.panelwright.flash;

/** The two factors of a loop's frame time. The timer does not run when the first is 0. */
public record Timers(int timer1, int timer2) {
    public static final Timers STOPPED = new Timers(0, 0);

    public Timers {
        if (timer1 < 0 || timer1 > 0xFF || timer2 < 0 || timer2 > 0xFF) {
            throw new IllegalArgumentException("timers out of range: " + timer1 + " x " + timer2);
        }
    }

    public boolean runs() {
        return timer1 != 0;
    }

    /** The frame time in the kit's timer units. */
    public int ticks() {
        return timer1 * timer2;
    }
}
