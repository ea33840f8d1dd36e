package org.panelwright.machine;

/** A state's position in {@link Behaviour#states()}. */
public record StateId(int index) {}
