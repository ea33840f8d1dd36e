package org.panelwright.machine;

import java.util.Optional;

/** Sends a module to a state. Without a module, it is the one that reacts. */
public record Move(Optional<ModuleId> module, StateId target) {}
