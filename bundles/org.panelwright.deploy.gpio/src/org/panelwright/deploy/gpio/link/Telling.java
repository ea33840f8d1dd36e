package org.panelwright.deploy.gpio.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.panelwright.deploy.gpio.run.LivePanel;
import org.panelwright.deploy.gpio.run.WiredDesign;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Situation;
import org.panelwright.machine.run.Event;

/** Turns what a panel does into replies. */
final class Telling implements LivePanel.Listener {
    private final Consumer<Reply> replies;
    private Machine machine;

    Telling(Consumer<Reply> replies) {
        this.replies = replies;
    }

    @Override
    public void running(WiredDesign design) {
        machine = design.machine();
        replies.accept(new Reply.Running());
    }

    @Override
    public void happened(List<Event> events, Situation situation) {
        Map<ModuleId, Integer> frames = new LinkedHashMap<>();
        for (Event event : events) {
            if (event instanceof Event.Button button) {
                replies.accept(new Reply.Button(button.module().name(), button.down()));
            } else if (event instanceof Event.Entered entered) {
                frames.put(entered.module().id(), 0);
            } else if (event instanceof Event.FrameShown shown) {
                frames.put(shown.module().id(), shown.frame());
            }
        }
        if (!frames.isEmpty()) {
            replies.accept(new Reply.Showing(
                    frames.entrySet().stream()
                            .map(each ->
                                    new Reply.Glass(each.getKey(), situation.state(each.getKey()), each.getValue()))
                            .toList(),
                    machine.variables().stream()
                            .map(variable -> situation.values().get(variable.id()))
                            .toList()));
        }
    }

    @Override
    public void note(String message) {
        replies.accept(new Reply.Note(message));
    }
}
