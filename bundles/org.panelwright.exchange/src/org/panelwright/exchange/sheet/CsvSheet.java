package org.panelwright.exchange.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.TextFile;

/** Reads separated text in any encoding. */
final class CsvSheet {
    /** Titles and comments can hold any punctuation, so the separator is the one between a command and its digits. */
    private static final Pattern AFTER_COMMAND = Pattern.compile("[*(][A-Za-z]?[\"'\\p{Zs}]{0,20}([,;\\t|])");

    private static final Pattern SWALLOWED_COMMAND = Pattern.compile("[\\r\\n][,;\\t| \"]{0,20}[*(][QRqr]\\b");

    private CsvSheet() {}

    static Sheet read(Path file, byte[] bytes) throws InputException {
        String text = decode(file, bytes);
        Allowance allowance = new Allowance(file);
        List<Row> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator(text))
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                int line = (int) record.getStartingLineNumber();
                List<Cell> cells = new ArrayList<>();
                for (int i = 0; i < record.getFieldCount(); i++) {
                    requireClosed(record.getField(i), Place.atLine(file, line, i + 1));
                    Optional<Cell> cell =
                            Cell.of(i + 1, unwrap(record.getField(i).strip()), Cell.Kind.TEXT);
                    if (cell.isPresent()) {
                        allowance.takeCell();
                        cells.add(cell.get());
                    }
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(line, cells));
                }
            }
        } catch (IOException | CsvParseException e) {
            throw Workbooks.refusal(file, "this cannot be read as CSV: a row is far too long");
        }
        return new Sheet(file, Optional.empty(), rows);
    }

    /** Commands and digits are ASCII in every code page, so it does not matter which one the comments are in. */
    private static String decode(Path file, byte[] bytes) throws InputException {
        try {
            return TextFile.decode(file, bytes).text();
        } catch (InputException notWestern) {
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            if (text.indexOf('\0') >= 0) {
                throw notWestern;
            }
            return text;
        }
    }

    private static char separator(String text) {
        return AFTER_COMMAND
                .matcher(text)
                .results()
                .collect(Collectors.groupingBy(match -> match.group(1).charAt(0), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(',');
    }

    /** Quotes after a space, and the {@code ="0001"} that keeps a spreadsheet from taking digits for a number. */
    private static String unwrap(String field) {
        int open = field.startsWith("=\"") ? 2 : field.startsWith("\"") ? 1 : 0;
        return open > 0 && field.length() > open && field.endsWith("\"")
                ? field.substring(open, field.length() - 1)
                : field;
    }

    private static void requireClosed(String field, Place place) throws InputException {
        if (!field.isEmpty() && SWALLOWED_COMMAND.matcher(field).find()) {
            throw new InputException(
                    ExchangeProblem.BAD_CELL,
                    place,
                    "a quote opens here and takes in the commands of the next lines",
                    "close the quote on this line, or remove it");
        }
    }
}
