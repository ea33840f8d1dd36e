package org.panelwright.exchange.sheet;

import java.util.List;

/**
 * A row that is not empty.
 *
 * @param number counting from 1; the line, in a CSV file
 */
public record Row(int number, List<Cell> cells) {}
