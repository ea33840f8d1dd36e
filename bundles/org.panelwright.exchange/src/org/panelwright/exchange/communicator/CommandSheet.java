package org.panelwright.exchange.communicator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.communicator.Downloads.Stored;
import org.panelwright.exchange.content.Wording;
import org.panelwright.exchange.sheet.Cell;
import org.panelwright.exchange.sheet.Sheet;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;

/** Reads a sheet's rows as commands. A row is either understood, or named to the user. */
final class CommandSheet {
    private static final int MOST_DIAGNOSTICS = 100;
    private static final int BLOCK_DIGITS = 2 * BlockBytes.LENGTH;
    private static final int ADDRESS_DIGITS = 4;

    /** The setup block as the manual lists it: 0000, the start address, the contrast and the reserved bytes. */
    private static final List<Integer> SETUP_WIDTHS = List.of(4, 4, 2, 22);

    private final Sheet sheet;
    private final HexCells hex;
    private final Map<Address, Stored<BlockBytes>> blocks = new TreeMap<>();
    private final Map<Address, Stored<PackedImage>> images = new TreeMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private Optional<Line> first = Optional.empty();

    private CommandSheet(Sheet sheet) {
        this.sheet = sheet;
        hex = new HexCells(sheet);
    }

    static Downloads read(Sheet sheet, List<Diagnostic> diagnostics) throws InputException {
        CommandSheet reader = new CommandSheet(sheet);
        List<Line> lines =
                sheet.rows().stream().flatMap(row -> Line.of(row).stream()).toList();
        reader.requireKit(lines);
        for (int i = 0; i < lines.size() && reader.errors.size() < MOST_DIAGNOSTICS; i++) {
            try {
                reader.read(lines.get(i));
            } catch (InputException wrongRow) {
                reader.errors.addAll(wrongRow.diagnostics());
            }
        }
        if (!reader.errors.isEmpty()) {
            throw new InputException(reader.errors);
        }
        reader.hex.shortCellWarning().ifPresent(diagnostics::add);
        diagnostics.addAll(reader.warnings);
        return new Downloads(reader.first.map(Line::board), reader.blocks, reader.images);
    }

    /** One message for the whole sheet, not one for each row. */
    private void requireKit(List<Line> lines) throws InputException {
        Optional<Line> foreign =
                lines.stream().filter(line -> line.kind() == Line.Kind.FOREIGN).findFirst();
        if (foreign.isPresent() && lines.stream().noneMatch(line -> line.kind() == Line.Kind.DOWNLOAD)) {
            Line line = foreign.get();
            throw new InputException(
                    ExchangeProblem.OTHER_CONTROLLER,
                    place(line),
                    "this sheet is for another controller, not an S0205 or S02G1: its command is "
                            + Wording.quote(line.head().text())
                            + " with " + Wording.count(line.rest().size(), "field", "fields")
                            + ", where a kit's is *Q or *R with 10",
                    "use a workbook for the kit, or move this one out of the folder to import the bitmaps alone");
        }
    }

    private void read(Line line) throws InputException {
        switch (line.kind()) {
            case DOWNLOAD -> download(line);
            case FOREIGN, DATA ->
                throw badRow(
                        line,
                        "this row begins with " + Wording.quote(line.head().text())
                                + ", which is not a kit's download command",
                        "begin it with *Q (*R for the S02G1), or with ';' if it is a comment");
            case DIRECT ->
                skip(
                        line,
                        "the command " + Wording.quote(line.head().text())
                                + " stores nothing in a kit, so it is left out");
            case TEXT -> {
                boolean header = Stream.of(Commands.FIRST_HEADER, Commands.SECOND_HEADER)
                        .anyMatch(line.head().text()::equalsIgnoreCase);
                if (first.isPresent() && !header) {
                    skip(line, Wording.quote(line.head().text()) + " is not a command, so this row is left out");
                }
            }
        }
    }

    private void download(Line line) throws InputException {
        if (!line.standsAlone()) {
            throw badRow(
                    line,
                    "the command and its digits are in one cell",
                    "give each field a cell, with one kind of separator throughout");
        }
        Line model = first.orElse(line);
        first = Optional.of(model);
        if (line.board() != model.board()) {
            throw badRow(
                    line,
                    "this command is for the " + line.board() + ", but row "
                            + model.row().number() + " is for the " + model.board(),
                    "use one switch code throughout");
        }
        if (line.head().column() != model.head().column()) {
            throw badRow(
                    line,
                    "this command is in another column than that of row "
                            + model.row().number() + ", so it may be meant as a comment",
                    "line it up, or remove it");
        }
        if (line.isBlock()) {
            String digits = blockDigits(line);
            store(blocks, address(line, digits, 0), BlockBytes.of(HexFormat.of().parseHex(digits)), line);
        } else {
            image(line);
        }
    }

    /** A cell for each field or each byte may have lost zeros. Any other split has to add up as it stands. */
    private String blockDigits(Line line) throws InputException {
        List<Cell> cells = withoutRemark(line.rest());
        List<Integer> widths = List.of();
        if (cells.size() == Commands.FIELD_WIDTHS.size()) {
            widths = Commands.FIELD_WIDTHS;
        } else if (cells.size() == BlockBytes.LENGTH) {
            widths = Collections.nCopies(BlockBytes.LENGTH, 2);
        } else if (cells.size() == SETUP_WIDTHS.size()
                && cells.get(0).text().matches("0{1,4}")
                && cells.get(3).text().matches("0|\\w{22}")) {
            widths = SETUP_WIDTHS;
        }
        StringBuilder digits = new StringBuilder();
        boolean wholeBytes = true;
        for (int i = 0; i < cells.size(); i++) {
            digits.append(
                    widths.isEmpty()
                            ? hex.digits(line.row(), cells.get(i))
                            : hex.field(line.row(), cells.get(i), widths.get(i)));
            wholeBytes &= digits.length() % 2 == 0;
        }
        if (digits.length() != BLOCK_DIGITS || !wholeBytes) {
            throw badRow(
                    line,
                    "this block has " + Wording.count(cells.size(), "field", "fields") + " instead of 10",
                    "give the address, end, two timers, two press addresses, two jump addresses and two LED codes, with 0 for none");
        }
        return digits.toString();
    }

    /** Where semicolons separate cells, the one that opens a comment leaves only an empty cell behind. */
    private static List<Cell> withoutRemark(List<Cell> cells) {
        int fields = Commands.FIELD_WIDTHS.size();
        boolean remark = cells.size() > fields
                && cells.get(fields).column() > cells.get(fields - 1).column() + 1
                && !HexCells.isHex(cells.get(fields));
        return remark ? cells.subList(0, fields) : cells;
    }

    private void image(Line line) throws InputException {
        StringBuilder digits = new StringBuilder();
        for (Cell cell : line.rest()) {
            boolean isAddress = digits.isEmpty() && line.rest().size() > 1;
            digits.append(isAddress ? hex.field(line.row(), cell, ADDRESS_DIGITS) : hex.digits(line.row(), cell));
        }
        int wanted = ADDRESS_DIGITS + 2 * PackedImage.byteCount(line.board());
        if (digits.length() != wanted) {
            throw badRow(
                    line,
                    "this image has " + digits.length() + " hex digits instead of " + wanted,
                    "give the address and every byte, in cells formatted as Text");
        }
        byte[] bytes = HexFormat.of().parseHex(digits, ADDRESS_DIGITS, wanted);
        store(images, address(line, digits.toString(), 1), PackedImage.fromBytes(line.board(), bytes), line);
    }

    private Address address(Line line, String digits, int lowest) throws InputException {
        int value = HexFormat.fromHexDigits(digits, 0, ADDRESS_DIGITS);
        if (value < lowest || value > Address.COUNT) {
            throw badRow(line, "a kit has no address %04X".formatted(value), "use 0001 to 07FF, in hex");
        }
        return new Address(value);
    }

    private <T> void store(Map<Address, Stored<T>> records, Address address, T value, Line line) throws InputException {
        Stored<T> earlier = records.putIfAbsent(address, new Stored<>(value, place(line)));
        if (earlier != null && !earlier.value().equals(value)) {
            throw new InputException(
                    ExchangeProblem.ADDRESS_TWICE,
                    place(line),
                    "row " + earlier.place().line() + " has already written other bytes to address " + address
                            + ", and flash would hold a mixture of the two",
                    "remove one of the rows, or correct its address");
        }
    }

    private void skip(Line line, String problem) {
        if (warnings.size() < MOST_DIAGNOSTICS) {
            warnings.add(Diagnostic.warning(
                    ExchangeProblem.LEFT_OUT, place(line), problem, "begin the row with ';' to make it a comment"));
        }
    }

    private InputException badRow(Line line, String problem, String remedy) {
        return new InputException(ExchangeProblem.BAD_ROW, place(line), problem, remedy);
    }

    private Place place(Line line) {
        return sheet.place(line.row(), line.head());
    }
}
