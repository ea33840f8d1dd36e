package org.panelwright.machine;

import org.panelwright.files.Place;

/** Gives a variable a new value. */
public record Assignment(VariableId variable, Term value, Place place) {}
