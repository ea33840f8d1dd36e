package org.panelwright.exchange.communicator;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.content.Wording;
import org.panelwright.exchange.sheet.Cell;
import org.panelwright.exchange.sheet.Row;
import org.panelwright.exchange.sheet.Sheet;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;

/** Reads the hex digits of a sheet's cells, and refuses what a spreadsheet has changed beyond recovery. */
final class HexCells {
    private static final Pattern DIGITS = Pattern.compile("(?i)'?(?:0x)?([0-9a-f]+)h?|([0-9]+)\\.0");
    private static final Pattern EXPONENT = Pattern.compile("(?i)\\d+([.,]\\d+)?e[+-]\\d+|\\d+[.,]\\d+e\\d+");
    private static final Pattern DATE =
            Pattern.compile("\\w{1,4}[-/]\\w{1,4}([-/]\\d{1,4})?([ T].*)?|\\d+\\.\\d+\\.\\d+|\\d+:\\d+.*");

    /** 01E3 to 07E9 as plain numbers. None of them is an address. */
    private static final Pattern FLATTENED = Pattern.compile("[1-7]0{3,9}");

    private static final String RETYPE = "format the column as Text, and type the hex digits again";

    private final Sheet sheet;
    private Optional<Diagnostic> firstShort = Optional.empty();
    private int shortCells;

    HexCells(Sheet sheet) {
        this.sheet = sheet;
    }

    static boolean isHex(Cell cell) {
        return DIGITS.matcher(cell.text()).matches();
    }

    String digits(Row row, Cell cell) throws InputException {
        String text = cell.text();
        if (cell.kind() == Cell.Kind.EXPONENT || EXPONENT.matcher(text).matches()) {
            throw exponent(row, cell);
        }
        if (cell.kind() == Cell.Kind.DATE || DATE.matcher(text).matches()) {
            throw refusal(row, cell, "has been turned into a date or a time", RETYPE);
        }
        if (cell.kind() == Cell.Kind.UNCALCULATED) {
            throw refusal(
                    row,
                    cell,
                    "is a formula without its result",
                    "open the workbook in a spreadsheet program and save it");
        }
        Matcher matcher = DIGITS.matcher(text);
        if (!matcher.matches()) {
            throw refusal(row, cell, "is not hex digits", "write digits 0-9 and A-F, or begin a comment with ';'");
        }
        return Objects.requireNonNullElse(matcher.group(1), matcher.group(2)).toUpperCase(Locale.ROOT);
    }

    /** Exactly {@code width} digits, with the leading zeros put back. */
    String field(Row row, Cell cell, int width) throws InputException {
        String digits = digits(row, cell);
        if (width == 4
                && FLATTENED.matcher(digits).matches()
                && (cell.kind() == Cell.Kind.NUMBER || digits.length() > width)) {
            throw exponent(row, cell);
        }
        int extra = digits.length() - width;
        if (extra > 0 && !digits.startsWith("0".repeat(extra))) {
            throw refusal(
                    row,
                    cell,
                    "has more than the " + width + " hex digits of its field",
                    "write the value in hex, not in decimal, and check the order of the fields");
        }
        String field = extra > 0 ? digits.substring(extra) : "0".repeat(-extra) + digits;
        if (extra < 0 && shortCells++ == 0) {
            firstShort = Optional.of(Diagnostic.warning(
                    ExchangeProblem.SHORT_CELLS,
                    sheet.place(row, cell),
                    Sheet.describe(row, cell) + " (" + Wording.quote(cell.text())
                            + ") lacks its leading zeros and is read as hex " + field,
                    "format the columns as Text to keep the zeros"));
        }
        return field;
    }

    /** One warning for all the cells that were filled up. */
    Optional<Diagnostic> shortCellWarning() {
        return firstShort.map(first -> shortCells == 1
                ? first
                : Diagnostic.warning(
                        first.code(),
                        first.place(),
                        first.problem() + ", and likewise "
                                + Wording.count(shortCells - 1, "other cell", "other cells"),
                        first.remedy()));
    }

    private InputException exponent(Row row, Cell cell) {
        return refusal(
                row, cell, "has been turned into a number with an exponent, as happens to digits such as 01E2", RETYPE);
    }

    private InputException refusal(Row row, Cell cell, String problem, String remedy) {
        return new InputException(
                ExchangeProblem.BAD_CELL,
                sheet.place(row, cell),
                Sheet.describe(row, cell) + " (" + Wording.quote(cell.text()) + ") " + problem,
                remedy);
    }
}
