package org.panelwright.exchange.communicator;

import java.util.Map;
import java.util.Optional;
import org.panelwright.files.Place;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** What a sheet's commands would store in a kit. The board is unknown when there are none. */
record Downloads(
        Optional<Board> board, Map<Address, Stored<BlockBytes>> blocks, Map<Address, Stored<PackedImage>> images) {
    static final Downloads NONE = new Downloads(Optional.empty(), Map.of(), Map.of());

    /** A record, and the row that sends it. */
    record Stored<T>(T value, Place place) {}
}
