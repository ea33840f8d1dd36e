package org.panelwright.compiler.kit;

import java.util.List;
import java.util.stream.IntStream;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.hardware.Board;

/** The bytes that a design states outright. */
public final class RawBytes {
    private RawBytes() {}

    public static PackedImage pack(Board board, RawContent.Image image) {
        return image instanceof RawContent.Image.Packed packed
                ? PackedImage.fromBytes(board, unboxed(packed.bytes(), 0))
                : PackedImage.of(board, ((RawContent.Image.Drawn) image).bitmap());
    }

    public static List<Byte> boxed(byte[] bytes) {
        return IntStream.range(0, bytes.length).mapToObj(index -> bytes[index]).toList();
    }

    /** The bytes, after {@code zeros} bytes of zero. */
    static byte[] unboxed(List<Byte> bytes, int zeros) {
        byte[] array = new byte[zeros + bytes.size()];
        for (int i = 0; i < bytes.size(); i++) {
            array[zeros + i] = bytes.get(i);
        }
        return array;
    }
}
