package org.panelwright.cli.kit;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Locale;
import org.panelwright.cli.Console;
import org.panelwright.deploy.kit.DesignNames;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.protocol.KitReport;

/** Prints what happens on the line, in words or as JSON lines, with the design's names where there is a design. */
final class EventPrinter implements KitEvent.Listener {
    private static final String SENT_COLOUR = "\u001B[36m";
    private static final String RECEIVED_COLOUR = "\u001B[33m";
    private static final String PLAIN = "\u001B[0m";

    /** How a line looks. */
    enum Style {
        /** The time and what happened. */
        TIMED,
        /** The direction, the bytes and their meaning. */
        WIRE,
        JSON
    }

    private final Console console;
    private final DesignNames names;
    private final Style style;
    private final boolean coloured;

    EventPrinter(Console console, DesignNames names, Style style) {
        this.console = console;
        this.names = names;
        this.style = style;
        coloured = console.isTerminal() && System.console() != null && System.getenv("NO_COLOR") == null;
    }

    @Override
    public void hear(Duration time, KitEvent event) {
        switch (style) {
            case JSON -> console.print(toJson(time, event));
            case TIMED ->
                console.print(String.format(Locale.ROOT, "%9.3f  %s", KitJson.seconds(time), names.describe(event)));
            case WIRE -> printWire(event);
        }
    }

    private void printWire(KitEvent event) {
        if (event.hex().isEmpty()) {
            return;
        }
        boolean sent = event instanceof KitEvent.Sent;
        String bytes = "%s %-26s".formatted(sent ? ">" : "<", event.hex());
        console.out().print(coloured ? (sent ? SENT_COLOUR : RECEIVED_COLOUR) + bytes + PLAIN : bytes);
        console.print("  " + names.describe(event));
    }

    private JsonObject toJson(Duration time, KitEvent event) {
        JsonObject json = new JsonObject();
        json.addProperty("time", KitJson.seconds(time));
        json.addProperty("event", kind(event));
        if (event instanceof KitReport.OfSwitch report) {
            json.addProperty("switch", report.switchNumber());
            names.switchName(report.switchNumber()).ifPresent(name -> json.addProperty("name", name));
        }
        if (event instanceof KitReport.Shown shown) {
            json.addProperty("address", shown.address().toString());
            names.state(shown).ifPresent(state -> json.addProperty("state", state));
        } else if (event instanceof KitEvent.Connected connected) {
            KitJson.identify(json, connected.port(), connected.identity());
        } else if (event instanceof KitEvent.Replied reply) {
            json.addProperty("outcome", KitJson.word(reply.outcome()));
        }
        if (!event.hex().isEmpty()) {
            json.addProperty("bytes", event.hex());
        }
        return json;
    }

    private static String kind(KitEvent event) {
        return event instanceof KitReport.TimerEnded
                ? "timer"
                : event.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
