package org.panelwright.machine;

/** A module's position among the declarations. On a kit, 0 is switch 1. */
public record ModuleId(int index) {}
