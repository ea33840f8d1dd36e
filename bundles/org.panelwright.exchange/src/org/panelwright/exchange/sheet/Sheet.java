package org.panelwright.exchange.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.panelwright.files.Place;

/** One sheet of a workbook. A CSV file is a single sheet without a name. */
public record Sheet(Path file, Optional<String> name, List<Row> rows) {

    /** The row and the column stand in for a line and a column. */
    public Place place(Row row, Cell cell) {
        return Place.atLine(file, row.number(), cell.column());
    }

    /** As a spreadsheet shows it: {@code cell C7}. */
    public static String describe(Row row, Cell cell) {
        StringBuilder letters = new StringBuilder();
        for (int rest = cell.column(); rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return "cell " + letters + row.number();
    }
}
