package org.panelwright.cli.editing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.panelwright.files.Place;
import org.panelwright.machine.run.Event;

/** Puts a panel's events into lines, each with its time and its place in the design. */
record Trace(Path design, Consumer<String> lines) implements Consumer<Event> {
    static String time(Duration time) {
        return String.format(Locale.ROOT, "%d.%03ds", time.toSeconds(), time.toMillisPart());
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.Button button && button.down()) {
            note(event.time(), "press " + button.module().name());
        } else if (event instanceof Event.Fired fired) {
            note(
                    event.time(),
                    fired.module().name() + " in " + fired.state().name() + ": "
                            + fired.reaction().trigger().describe()
                            + at(fired.reaction().place()));
        } else if (event instanceof Event.Entered entered) {
            note(
                    event.time(),
                    entered.module().name() + " -> " + entered.state().name()
                            + at(entered.state().place()));
        } else if (event instanceof Event.Assigned set) {
            note(
                    event.time(),
                    set.variable().name() + " = " + set.variable().domain().describe(set.value()));
        } else if (event instanceof Event.Refused refused) {
            note(
                    event.time(),
                    "refused: " + refused.variable().name() + " cannot be " + refused.value() + at(refused.place()));
        }
    }

    void note(Duration time, String text) {
        lines.accept(String.format("%9s  %s", time(time), text));
    }

    private String at(Place place) {
        return " (line " + place.line()
                + (place.file().equals(design) ? "" : " of " + place.file().getFileName()) + ")";
    }
}
