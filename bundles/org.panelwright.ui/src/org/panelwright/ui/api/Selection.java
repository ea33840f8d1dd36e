package org.panelwright.ui.api;

/**
 * A range of a design's text, which selects whatever declaration or clause it is in.
 *
 * @param source whoever made the selection, so that it can ignore the echo
 */
public record Selection(int offset, int length, Object source) {}
