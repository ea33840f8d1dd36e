package org.panelwright.machine.run;

import java.time.Duration;
import org.panelwright.files.Place;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.Variable;

/** Something that happened in a running panel, at a time since power-up. */
public sealed interface Event {
    Duration time();

    /** A button went down or came up. */
    record Button(Duration time, PanelModule module, boolean down) implements Event {}

    /** A reaction was taken. The events for what it does follow. */
    record Fired(Duration time, PanelModule module, State state, Reaction reaction) implements Event {}

    /** A module entered a state. */
    record Entered(Duration time, PanelModule module, State state) implements Event {}

    /** A loop went on to a frame, counted from 0. */
    record FrameShown(Duration time, PanelModule module, State state, int frame) implements Event {}

    /** A variable changed. */
    record Assigned(Duration time, Variable variable, int value) implements Event {}

    /** A reaction was dropped because it would set a variable outside its range. */
    record Refused(Duration time, Variable variable, long value, Place place) implements Event {}
}
