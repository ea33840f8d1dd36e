package org.panelwright.exchange.sheet;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A cell that is not empty.
 *
 * @param column counting from 1
 */
public record Cell(int column, String text, Kind kind) {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A]");

    /** What the spreadsheet took the cell for. Every cell of a CSV file is text. */
    public enum Kind {
        TEXT,
        NUMBER,
        EXPONENT,
        DATE,
        /** A formula that was saved without its result. */
        UNCALCULATED
    }

    /** Empty for a cell that shows nothing. Full-width and no-break characters become the plain ones. */
    static Optional<Cell> of(int column, String text, Kind kind) {
        String plain = INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .strip();
        return plain.isEmpty() ? Optional.empty() : Optional.of(new Cell(column, plain, kind));
    }
}
