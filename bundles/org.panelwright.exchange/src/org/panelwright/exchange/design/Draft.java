package org.panelwright.exchange.design;

import java.util.Map;

/**
 * A design that is not yet saved.
 *
 * @param images the content of each image file, by its path from the design's folder
 */
public record Draft(String text, Map<String, byte[]> images, int states, int blocks) {}
