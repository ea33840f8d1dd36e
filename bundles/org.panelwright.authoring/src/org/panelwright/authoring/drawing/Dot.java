package org.panelwright.authoring.drawing;

/** A pixel's position, counted from the top left. It may lie outside a picture. */
public record Dot(int x, int y) {}
