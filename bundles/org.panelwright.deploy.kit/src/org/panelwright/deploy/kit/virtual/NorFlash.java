package org.panelwright.deploy.kit.virtual;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** The kit's flash chip: a write only clears bits, and only erasing the whole chip sets them again. */
final class NorFlash {
    private final Board board;
    private final Luck luck;
    private final Map<Integer, byte[]> blocks = new HashMap<>();
    private final Map<Integer, byte[]> images = new HashMap<>();
    private int erases;
    private int writes;

    NorFlash(FlashImage content, Luck luck) {
        this.board = content.board();
        this.luck = luck;
        content.allBlockBytes().forEach((address, block) -> blocks.put(address.value(), block.toBytes()));
        content.allImages().forEach((address, image) -> images.put(address.value(), image.toBytes()));
    }

    Board board() {
        return board;
    }

    int imageLength() {
        return board == Board.S0205 ? 120 : 256;
    }

    byte[] block(int address) {
        return read(blocks, address, 16);
    }

    byte[] image(int address) {
        return read(images, address, imageLength());
    }

    void writeBlock(int address, byte[] data) {
        blocks.put(address, program(block(address), data));
    }

    void writeImage(int address, byte[] data) {
        byte[] cells = program(image(address), data);
        if (luck.faults().deadCell().equals(Optional.of(new Address(address)))) {
            cells[0] = (byte) 0xFF;
        }
        images.put(address, cells);
    }

    void erase() {
        blocks.clear();
        images.clear();
        erases++;
    }

    int erases() {
        return erases;
    }

    int writes() {
        return writes;
    }

    FlashImage content() {
        FlashImage.Builder builder = FlashImage.builder(board);
        blocks.forEach((address, bytes) -> builder.blockBytes(new Address(address), BlockBytes.of(bytes)));
        images.forEach((address, bytes) -> builder.image(new Address(address), PackedImage.fromBytes(board, bytes)));
        return builder.build();
    }

    private byte[] program(byte[] cells, byte[] data) {
        writes++;
        int skipped = luck.strikes(Fault.WEAK_WRITE) ? luck.below(data.length) : -1;
        for (int i = 0; i < data.length; i++) {
            if (i != skipped) {
                cells[i] &= data[i];
            }
        }
        if (luck.strikes(Fault.EXTRA_BIT)) {
            cells[luck.below(cells.length)] &= (byte) ~(1 << luck.below(8));
        }
        return cells;
    }

    private static byte[] read(Map<Integer, byte[]> area, int address, int length) {
        byte[] stored = area.get(address);
        if (stored != null) {
            return stored.clone();
        }
        byte[] erased = new byte[length];
        Arrays.fill(erased, (byte) 0xFF);
        return erased;
    }
}
