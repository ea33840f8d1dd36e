package org.panelwright.machine;

import org.panelwright.files.Place;

/** Something that a panel remembers. */
public record Variable(VariableId id, String name, Domain domain, int initial, Place place) {}
