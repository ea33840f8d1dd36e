package org.panelwright.deploy.gpio.link;

/** How a link ended, and what that means for the panel, in sentences for the user. */
public record Ending(Fate fate, String headline, String details) {
    /** What has become of the panel. */
    public enum Fate {
        /** It stopped as asked, and has said so. */
        STOPPED,
        /** It never started, or stopped because of a fault. */
        FAILED,
        /** It was left running on purpose. */
        LEFT_RUNNING,
        /** The link dropped, and the panel has orders to carry on. */
        LOST_RUNNING,
        /** The link dropped, and the panel has orders to stop. */
        LOST_STOPPING
    }
}
