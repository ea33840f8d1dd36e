package org.panelwright.cli.live;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.panelwright.cli.Console;
import org.panelwright.deploy.gpio.run.LivePanel;
import org.panelwright.deploy.gpio.run.WiredDesign;
import org.panelwright.deploy.gpio.wiring.Signal;
import org.panelwright.files.InputException;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Situation;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.Variable;
import org.panelwright.machine.run.Event;

/** Prints what a wired panel does, a line for each event. */
final class LivePrinter implements LivePanel.Listener {
    private final Console console;
    private final boolean json;
    private volatile boolean started;

    LivePrinter(Console console, boolean json) {
        this.console = console;
        this.json = json;
    }

    boolean hasStarted() {
        return started;
    }

    @Override
    public void running(WiredDesign design) {
        String name = design.machine().name();
        console.tell(
                started ? "Reloaded " + name + "." : name + " is live. Saving the design reloads it; Ctrl-C stops it.");
        if (!started
                && design.wiring().signals().stream().anyMatch(signal -> signal.origin() == Signal.Origin.DEFAULT)) {
            console.tell("It uses default pins; --wiring lists them.");
        }
        announce(started ? "reloaded" : "started", object -> object.addProperty("panel", name));
        started = true;
    }

    void refused(InputException failure) {
        console.report(failure.diagnostics());
        console.tell("The last good design keeps running.");
        announce("refused", object -> object.add("diagnostics", console.toJson(failure.diagnostics())));
    }

    @Override
    public void note(String message) {
        console.tell(message);
        announce("note", object -> object.addProperty("message", message));
    }

    @Override
    public void happened(List<Event> events, Situation situation) {
        events.forEach(this::print);
    }

    void print(Event event) {
        if (event instanceof Event.Button button) {
            String name = button.module().name();
            print(
                    event,
                    button.down() ? "press" : "release",
                    name + (button.down() ? " pressed" : " released"),
                    object -> object.addProperty("name", name));
        } else if (event instanceof Event.Entered entered) {
            print(
                    event,
                    "state",
                    entered.module().name() + " -> " + entered.state().name(),
                    object -> {
                        object.addProperty("name", entered.module().name());
                        object.addProperty("state", entered.state().name());
                    });
        } else if (event instanceof Event.Fired fired && fired.reaction().trigger() instanceof Trigger.Hold hold) {
            print(
                    event,
                    "hold",
                    fired.module().name() + " held for " + Durations.describe(hold.delay()),
                    object -> object.addProperty("name", fired.module().name()));
        } else if (event instanceof Event.Assigned assigned) {
            Variable variable = assigned.variable();
            String value = variable.domain().describe(assigned.value());
            print(event, "set", variable.name() + " = " + value, object -> {
                object.addProperty("variable", variable.name());
                object.add(
                        "value",
                        variable.domain() instanceof Domain.Choice
                                ? new JsonPrimitive(value)
                                : JsonParser.parseString(value));
            });
        } else if (event instanceof Event.Refused refused) {
            note(refused.place().describe(console.directory()) + ": "
                    + refused.variable().name() + " cannot be " + refused.value() + ", so the reaction was not taken.");
        }
    }

    private void print(Event event, String kind, String text, Consumer<JsonObject> details) {
        double seconds = event.time().toMillis() / 1000.0;
        if (!json) {
            console.print(String.format(Locale.ROOT, "%9.3f  %s", seconds, text));
        }
        announce(kind, details.andThen(object -> object.addProperty("time", seconds)));
    }

    private void announce(String kind, Consumer<JsonObject> details) {
        if (json) {
            JsonObject object = new JsonObject();
            object.addProperty("event", kind);
            details.accept(object);
            console.print(object);
        }
    }
}
