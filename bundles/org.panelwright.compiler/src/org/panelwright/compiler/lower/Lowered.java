package org.panelwright.compiler.lower;

import org.panelwright.compiler.check.Survey;
import org.panelwright.machine.Machine;

/** A design without errors, and what is known of where it can go. */
public record Lowered(Machine machine, Survey survey) {}
