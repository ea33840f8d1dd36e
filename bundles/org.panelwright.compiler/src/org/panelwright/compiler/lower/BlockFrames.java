package org.panelwright.compiler.lower;

import java.time.Duration;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.panelwright.compiler.kit.RawBytes;
import org.panelwright.machine.Face;
import org.panelwright.machine.Frame;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Bitmap;

/** What each address of a design's raw blocks shows. Erased flash is all ink, with every LED on. */
final class BlockFrames {
    private static final Backlight ERASED_CODES = Backlight.steady(new BacklightCode(0xFF));

    private final Board board;
    private final Face erased;
    private final Map<Address, Face> faces = new HashMap<>();
    private final Map<Address, Backlight> codes = new HashMap<>();

    BlockFrames(Board board) {
        this.board = board;
        erased = new Face.Graphic(Bitmap.blank(board.parts().get(0).size()).inverted());
    }

    void add(RawContent.Block block) {
        block.image()
                .ifPresent(image -> faces.put(
                        block.address(),
                        new Face.Graphic(RawBytes.pack(board, image).toBitmap())));
        block.attributes().ifPresent(attributes -> codes.put(block.address(), attributes.backlight()));
    }

    Face face(Address address) {
        return faces.getOrDefault(address, erased);
    }

    /** A view, not a copy: overlapping loops could otherwise need two million frames. */
    List<Frame> loop(Address first, Address last, Duration period) {
        return new AbstractList<>() {
            @Override
            public Frame get(int index) {
                Address address = first.plus(Objects.checkIndex(index, size()));
                return new Frame(face(address), codes.getOrDefault(address, ERASED_CODES), period);
            }

            @Override
            public int size() {
                return last.value() - first.value() + 1;
            }
        };
    }
}
