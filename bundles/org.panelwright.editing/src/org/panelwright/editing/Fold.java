package org.panelwright.editing;

/** A stretch over several lines that can be folded away: from an opening to its closing brace, or a comment. */
public record Fold(int offset, int length, boolean comment) {}
