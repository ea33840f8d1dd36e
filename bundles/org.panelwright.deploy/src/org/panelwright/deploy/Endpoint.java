package org.panelwright.deploy;

/**
 * A place that a target can deploy to.
 *
 * @param id what the user gives to choose it, such as a serial device's path
 * @param description what it is, for a list
 */
public record Endpoint(String id, String description, Kind kind) {
    /** How likely an endpoint is to be what the user wants. */
    public enum Kind {
        /** It looks like the target's hardware, and may be chosen without being named. */
        RECOGNISED,
        /** It could be anything, and is used only when named. */
        OTHER,
        /** It is built in and needs no hardware. */
        VIRTUAL
    }
}
