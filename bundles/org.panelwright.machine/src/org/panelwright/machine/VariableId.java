package org.panelwright.machine;

/** A variable's position in {@link Behaviour#variables()}. */
public record VariableId(int index) {}
