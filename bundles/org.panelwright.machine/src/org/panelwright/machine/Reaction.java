package org.panelwright.machine;

import java.util.List;
import org.panelwright.files.Place;

/** What a state does when something happens. */
public record Reaction(Trigger trigger, Term guard, List<Assignment> assignments, List<Move> moves, Place place) {}
