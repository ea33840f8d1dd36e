package org.panelwright.compiler;

import org.panelwright.flash.FlashImage;

/** What a kit is to hold, and where each state went. */
public record KitProgram(FlashImage image, AddressMap map) {}
