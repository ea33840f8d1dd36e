package org.panelwright.exchange.communicator;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.content.Wording;
import org.panelwright.exchange.sheet.Sheet;
import org.panelwright.exchange.sheet.Workbooks;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.Severity;

/** Finds the one sheet of a workbook that holds the commands. */
final class SheetChoice {
    static final String NO_COMMANDS = "no row of the workbook begins with a kit's command";
    static final String ADD_COMMANDS = "put *Q (*R for the S02G1) in the first cell of each block's row,"
            + " or move the workbook out of the folder to import the bitmaps alone";

    private SheetChoice() {}

    static Sheet choose(Path file, Optional<String> wanted, List<Diagnostic> diagnostics) throws InputException {
        List<Sheet> sheets = Workbooks.read(file);
        Place place = Place.wholeFile(file);
        if (wanted.isPresent()) {
            List<String> names = names(sheets);
            return sheets.stream()
                    .filter(sheet ->
                            sheet.name().filter(wanted.get()::equalsIgnoreCase).isPresent())
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            ExchangeProblem.NO_SUCH_SHEET,
                            place,
                            "there is no sheet named " + Wording.quote(wanted.get()),
                            names.isEmpty()
                                    ? "a CSV file has no sheets, so name none"
                                    : "choose among " + Wording.quoteAll(names)));
        }
        List<Sheet> commanding =
                sheets.stream().filter(SheetChoice::hasDownloads).toList();
        if (commanding.size() > 1) {
            throw new InputException(
                    ExchangeProblem.SEVERAL_SHEETS,
                    place,
                    "several sheets hold commands: " + Wording.quoteAll(names(commanding)),
                    "choose one with --sheet");
        }
        Sheet chosen = Stream.concat(commanding.stream(), sheets.stream().filter(SheetChoice::hasHeader))
                .findFirst()
                .orElseThrow(() -> new InputException(ExchangeProblem.NO_CONTENT, place, NO_COMMANDS, ADD_COMMANDS));
        if (commanding.isEmpty()) {
            diagnostics.add(Diagnostic.warning(ExchangeProblem.NO_CONTENT, place, NO_COMMANDS, ADD_COMMANDS));
        }
        List<String> others = names(sheets.stream()
                .filter(sheet -> sheet != chosen && !sheet.rows().isEmpty())
                .toList());
        if (!others.isEmpty()) {
            diagnostics.add(new Diagnostic(
                    Severity.NOTE,
                    ExchangeProblem.LEFT_OUT,
                    place,
                    "only sheet " + Wording.quoteAll(names(List.of(chosen))) + " is read",
                    "there are no commands on " + Wording.quoteAll(others)));
        }
        return chosen;
    }

    private static boolean hasDownloads(Sheet sheet) {
        return lines(sheet).map(Line::kind).anyMatch(kind -> kind == Line.Kind.DOWNLOAD || kind == Line.Kind.FOREIGN);
    }

    private static boolean hasHeader(Sheet sheet) {
        return lines(sheet).anyMatch(line -> line.head().text().equalsIgnoreCase(Commands.FIRST_HEADER));
    }

    private static Stream<Line> lines(Sheet sheet) {
        return sheet.rows().stream().flatMap(row -> Line.of(row).stream());
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().flatMap(sheet -> sheet.name().stream()).toList();
    }
}
