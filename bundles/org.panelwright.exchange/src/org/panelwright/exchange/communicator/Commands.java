package org.panelwright.exchange.communicator;

import java.util.List;
import java.util.Optional;
import org.panelwright.machine.hardware.Board;

/** How a kit's download commands are spelt in a workbook: 2AH or 28H and the switch code, as characters. */
final class Commands {
    static final char BLOCK = '*';
    static final char IMAGE = '(';
    static final String FIRST_HEADER = "RAW DATA";
    static final String SECOND_HEADER = "CHARACTER";
    static final List<Board> KITS = List.of(Board.S0205, Board.S02G1);

    /** The hex digits in each of a block's ten fields. */
    static final List<Integer> FIELD_WIDTHS = List.of(4, 4, 2, 2, 4, 4, 4, 4, 2, 2);

    private Commands() {}

    static char switchCode(Board board) {
        return board == Board.S0205 ? 'Q' : 'R';
    }

    static Optional<Board> board(String switchCode) {
        return KITS.stream()
                .filter(kit -> switchCode.equalsIgnoreCase(String.valueOf(switchCode(kit))))
                .findFirst();
    }
}
