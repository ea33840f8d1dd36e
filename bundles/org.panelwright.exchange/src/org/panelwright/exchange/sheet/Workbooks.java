package org.panelwright.exchange.sheet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.disk.FileNames;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.UserFile;

/** Reads a workbook by what it holds, whatever its name says. */
public final class Workbooks {
    private static final Set<String> READABLE = Set.of("xlsx", "xlsm", "csv", "tsv");
    private static final Set<String> FOREIGN = Set.of("xls", "xlsb", "ods", "numbers");

    private Workbooks() {}

    /** Whether a file in a folder is taken for its workbook. */
    public static boolean isWorkbook(Path file) {
        return READABLE.contains(FileNames.ending(file));
    }

    /** A spreadsheet in a format that is not read. */
    public static boolean isForeign(Path file) {
        return FOREIGN.contains(FileNames.ending(file));
    }

    /** Excel names tab-separated text {@code .txt}, but so is any note, so such a file has to be named outright. */
    public static boolean isSpreadsheet(Path file) {
        return isWorkbook(file) || isForeign(file) || FileNames.ending(file).equals("txt");
    }

    public static List<Sheet> read(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            throw refusal(file, "this is not an ordinary file");
        }
        byte[] bytes = UserFile.read(file, Allowance.FILE_MEBIBYTES);
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("d0cf11e0")) {
            throw refusal(file, "this is an Excel 97-2003 workbook, or one with a password");
        }
        if (bytes.length == 0) {
            throw refusal(file, "the workbook is empty");
        }
        return start.equals("504b0304") ? XlsxReader.read(file) : List.of(CsvSheet.read(file, bytes));
    }

    static InputException refusal(Path file, String problem) {
        return new InputException(
                ExchangeProblem.BAD_WORKBOOK,
                Place.wholeFile(file),
                problem,
                "save it from a spreadsheet program as .xlsx without a password, or as CSV");
    }
}
