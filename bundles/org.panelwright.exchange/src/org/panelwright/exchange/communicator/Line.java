package org.panelwright.exchange.communicator;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwright.exchange.sheet.Cell;
import org.panelwright.exchange.sheet.Row;
import org.panelwright.machine.hardware.Board;

/**
 * A row without its comment.
 *
 * @param head the first cell, which holds the command if there is one
 */
record Line(Row row, Cell head, List<Cell> rest) {
    private static final Pattern DOWNLOAD = Pattern.compile("(?is)'?([*(]) ?([QR])(?![G-Z])(.*)");
    private static final Pattern ANY_DOWNLOAD = Pattern.compile("[*(][A-Za-z]?");

    /** Reboot, erase, disable, query, level, backlight, show and the two uploads: none of them stores anything. */
    private static final Pattern DIRECT = Pattern.compile("\\$|!U.{0,3}|&QZ|&RX|'[ON]|[,-]|[)+][QRV]");

    /** So many cells of digits are not a title. */
    private static final int FEWEST_DATA_CELLS = 5;

    enum Kind {
        DOWNLOAD,
        /** A download without a kit's switch code. */
        FOREIGN,
        DIRECT,
        /** Digits without a command. */
        DATA,
        TEXT
    }

    static Optional<Line> of(Row row) {
        List<Cell> cells = row.cells().stream()
                .takeWhile(cell -> !cell.text().startsWith(";"))
                .toList();
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        Cell head = cells.get(0);
        if (cells.size() > 1
                && head.text().length() == 1
                && Commands.board(cells.get(1).text()).isPresent()) {
            Cell joined = new Cell(head.column(), head.text() + cells.get(1).text(), head.kind());
            return Optional.of(new Line(row, joined, cells.subList(2, cells.size())));
        }
        return Optional.of(new Line(row, head, cells.subList(1, cells.size())));
    }

    Kind kind() {
        Matcher download = DOWNLOAD.matcher(head.text());
        if (download.matches()
                && (download.group(3).isEmpty()
                        || download.group(3).chars().filter(Character::isDigit).count() >= 4)) {
            return Kind.DOWNLOAD;
        }
        long digitCells = rest.stream().filter(HexCells::isHex).count();
        if (ANY_DOWNLOAD.matcher(head.text()).matches() && digitCells > 0) {
            return Kind.FOREIGN;
        }
        if (digitCells >= FEWEST_DATA_CELLS
                || rest.stream().anyMatch(cell -> cell.text().matches("(?i)[*(][QR]"))) {
            return Kind.DATA;
        }
        return DIRECT.matcher(head.text()).matches() ? Kind.DIRECT : Kind.TEXT;
    }

    /** Of a download. */
    boolean isBlock() {
        return part(1).charAt(0) == Commands.BLOCK;
    }

    /** Of a download. */
    Board board() {
        return Commands.board(part(2)).orElseThrow();
    }

    /** Whether a download's cell holds nothing but the command. */
    boolean standsAlone() {
        return part(3).isEmpty();
    }

    private String part(int group) {
        return DOWNLOAD.matcher(head.text()).results().findFirst().orElseThrow().group(group);
    }
}
