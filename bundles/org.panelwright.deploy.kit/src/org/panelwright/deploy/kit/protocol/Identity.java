package org.panelwright.deploy.kit.protocol;

import org.panelwright.machine.hardware.Board;

/** What a kit says it is. {@code firmware} is a version such as "1.0". */
public record Identity(Board board, String firmware) {
    /** The byte that names a kit's kind of switch in its identity and in the commands that reach its flash. */
    static int switchCode(Board board) {
        return board == Board.S0205 ? 0x51 : 0x52;
    }

    @Override
    public String toString() {
        return board + " (firmware " + firmware + ")";
    }
}
