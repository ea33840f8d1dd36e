package org.panelwright.machine;

import java.time.Duration;
import org.panelwright.machine.hardware.Backlight;

/** A face with its backlight, and how long a loop shows it. A still picture's duration is zero. */
public record Frame(Face face, Backlight backlight, Duration duration) {}
