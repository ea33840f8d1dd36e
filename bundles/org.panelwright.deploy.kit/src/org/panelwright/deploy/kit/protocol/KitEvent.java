package org.panelwright.deploy.kit.protocol;

import java.time.Duration;

/** Something that happens on the line to a kit, for a monitor or a console to show. */
public sealed interface KitEvent
        permits KitReport, KitEvent.Sent, KitEvent.Replied, KitEvent.Connected, KitEvent.Disconnected {
    /** The bytes that crossed the wire, in hex with spaces. Empty if none did. */
    default String hex() {
        return "";
    }

    /** Hears events on the thread that runs the connection. */
    @FunctionalInterface
    interface Listener {
        Listener NONE = (time, event) -> {};

        /** {@code time} counts from the start of the conversation. */
        void hear(Duration time, KitEvent event);
    }

    /** The host sent a command. */
    record Sent(KitCommand command) implements KitEvent {
        @Override
        public String hex() {
            return command.toString();
        }
    }

    /** The kit sent bytes that are not a report. */
    record Replied(String hex, Outcome outcome) implements KitEvent {}

    /** How a reply ends. */
    enum Outcome {
        /** With 79H. */
        COMPLETED,
        /** With 6EH. */
        REFUSED,
        /** With 61H, as after 01H. */
        ACCEPTED,
        /** With anything else. */
        UNCLEAR
    }

    /** A kit has answered on the port. */
    record Connected(String port, Identity identity) implements KitEvent {}

    /** The kit has gone. */
    record Disconnected(String port) implements KitEvent {}
}
