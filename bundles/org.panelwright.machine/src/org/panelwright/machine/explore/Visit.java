package org.panelwright.machine.explore;

import org.panelwright.machine.ModuleId;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Values;

/** A module in a state while the variables have certain values. On a kit, each needs addresses of its own. */
public record Visit(ModuleId module, StateId state, Values values) {}
