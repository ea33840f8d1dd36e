package org.panelwright.deploy.gpio.link;

import org.panelwright.machine.Machine;

/** What the IDE says to {@code panelwright serve}. */
public sealed interface Request {
    /**
     * Answered by {@link Reply.Running}, {@link Reply.Rewiring} or {@link Reply.Refused}.
     *
     * @param keepRunning whether the panel is to outlive the link
     * @param mayRewire whether the design may have another wiring than the one that runs
     */
    record Load(Machine machine, boolean keepRunning, boolean mayRewire) implements Request {}

    /** A key of the simulator went down or up. */
    record Touch(String module, boolean down) implements Request {}

    /** Stop the panel. */
    record Stop() implements Request {}

    /** A sign of life. */
    record Alive() implements Request {}
}
