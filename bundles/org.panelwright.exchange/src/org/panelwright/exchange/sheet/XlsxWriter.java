package org.panelwright.exchange.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook of one sheet in which every cell is text, and stays text when it is edited. */
public final class XlsxWriter {
    private static final String TEXT_FORMAT = "@";
    private static final int COLUMN_WIDTH = 12;

    /** Empty rows that are formatted too, for the commands that a user adds. */
    private static final int SPARE_ROWS = 100;

    private XlsxWriter() {}

    public static byte[] write(String sheetName, List<List<String>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int columns = rows.stream().mapToInt(List::size).max().orElse(1);
        try (Workbook workbook = new Workbook(bytes, "Panelwright", "1.0")) {
            Worksheet sheet = workbook.newWorksheet(sheetName);
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    sheet.value(row, column, rows.get(row).get(column));
                }
            }
            IntStream.range(0, columns).forEach(column -> sheet.width(column, COLUMN_WIDTH));
            sheet.range(0, 0, rows.size() + SPARE_ROWS, columns - 1)
                    .style()
                    .format(TEXT_FORMAT)
                    .set();
        } catch (IOException e) {
            throw new UncheckedIOException("memory cannot fail to be written", e);
        }
        return bytes.toByteArray();
    }
}
