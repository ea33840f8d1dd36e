package org.panelwright.flash;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** A picture as a kit stores it. A set bit is ink. */
public final class PackedImage {
    private final Board board;
    private final byte[] bytes;

    private PackedImage(Board board, byte[] bytes) {
        this.board = board;
        this.bytes = bytes;
    }

    public static int byteCount(Board board) {
        return rowBytes(board) * size(board).height();
    }

    /** The size of a kit's pictures in pixels. */
    public static Size size(Board board) {
        if (!board.isKit()) {
            throw new IllegalArgumentException(board + " has no flash");
        }
        return board.parts().get(0).size();
    }

    public static PackedImage of(Board board, Bitmap bitmap) {
        Size size = size(board);
        if (!bitmap.size().equals(size)) {
            throw new IllegalArgumentException(board + " shows " + size + ", not " + bitmap.size());
        }
        byte[] bytes = new byte[byteCount(board)];
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                if (bitmap.ink(x, y)) {
                    bytes[index(board, x, y)] |= (byte) mask(board, x);
                }
            }
        }
        return new PackedImage(board, bytes);
    }

    /** Keeps every bit, the four unused ones of a 36-pixel row included. */
    public static PackedImage fromBytes(Board board, byte[] bytes) {
        if (bytes.length != byteCount(board)) {
            throw new IllegalArgumentException(
                    "an image for " + board + " has " + byteCount(board) + " bytes, not " + bytes.length);
        }
        return new PackedImage(board, bytes.clone());
    }

    /** What erased flash reads as: ink everywhere. */
    public static PackedImage erased(Board board) {
        byte[] bytes = new byte[byteCount(board)];
        Arrays.fill(bytes, (byte) 0xFF);
        return new PackedImage(board, bytes);
    }

    public Board board() {
        return board;
    }

    public boolean isErased() {
        return IntStream.range(0, bytes.length).allMatch(at -> bytes[at] == (byte) 0xFF);
    }

    public Bitmap toBitmap() {
        return Bitmap.of(size(board), (x, y) -> (bytes[index(board, x, y)] & mask(board, x)) != 0);
    }

    public byte[] toBytes() {
        return bytes.clone();
    }

    private static int rowBytes(Board board) {
        return (size(board).width() + 7) / 8;
    }

    /** An S0205 row runs from the left; an S02G1 row runs from the right. Both start at a byte's top bit. */
    private static int index(Board board, int x, int y) {
        return board == Board.S0205 ? 5 * y + x / 8 : 8 * y + 7 - x / 8;
    }

    private static int mask(Board board, int x) {
        return board == Board.S0205 ? 0x80 >> x % 8 : 1 << x % 8;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PackedImage that && board == that.board && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().formatHex(bytes);
    }
}
