package org.panelwright.compiler.kit;

import org.panelwright.flash.Timers;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.pixels.Bitmap;

/** What one address shows, and for how long. */
record Slide(Bitmap picture, Backlight backlight, Timers timers) {}
