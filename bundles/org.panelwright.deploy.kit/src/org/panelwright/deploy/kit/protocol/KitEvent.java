package org.panelwright.deploy.kit.protocol;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Locale;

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
    record Replied(String hex, Outcome outcome) implements KitEvent {
        /** The outcome in a word, after any data as the text that it is. */
        public String meaning() {
            String text = new String(HexFormat.ofDelimiter(" ").parseHex(hex), StandardCharsets.ISO_8859_1);
            String data = text.matches("a[0-9A-Z]+y") ? text.substring(1, text.length() - 1) + ", " : "";
            return data + outcome.name().toLowerCase(Locale.ROOT);
        }
    }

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
