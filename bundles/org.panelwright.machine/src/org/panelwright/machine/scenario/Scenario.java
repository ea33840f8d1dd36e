package org.panelwright.machine.scenario;

import java.util.List;
import org.panelwright.files.Place;

/** Presses, waits and expectations, run from power-up. */
public record Scenario(String title, List<Step> steps, Place place) {}
