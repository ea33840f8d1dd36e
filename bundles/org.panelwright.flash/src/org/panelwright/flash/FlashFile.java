package org.panelwright.flash;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.UserFile;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** The {@code .flash} file, laid out in docs/flash-format.md. One content has exactly one encoding. */
public final class FlashFile {
    public static final String EXTENSION = ".flash";

    private static final byte[] SIGNATURE = "\u0089PWFLASH\r\n\u001A\n".getBytes(StandardCharsets.ISO_8859_1);
    private static final int VERSION = 1;
    private static final int NAME_LENGTH = 5;
    private static final int HEADER_LENGTH = SIGNATURE.length + Short.BYTES + NAME_LENGTH + 2 * Short.BYTES;
    private static final int MEBIBYTE_LIMIT = 4;
    private static final String REPLACE = "build it again, or fetch another copy";

    private FlashFile() {}

    public static FlashImage read(Path file) throws InputException {
        return decode(file, UserFile.read(file, MEBIBYTE_LIMIT));
    }

    public static void write(Path file, FlashImage image) throws InputException {
        AtomicFile.write(file, encode(image));
    }

    public static byte[] encode(FlashImage image) {
        int blocks = image.allBlockBytes().size();
        int images = image.allImages().size();
        ByteBuffer out = ByteBuffer.allocate(length(image.board(), blocks, images));
        out.put(SIGNATURE).putShort((short) VERSION);
        out.put(image.board().name().getBytes(StandardCharsets.US_ASCII));
        out.putShort((short) blocks).putShort((short) images);
        image.allBlockBytes()
                .forEach((at, block) -> out.putShort((short) at.value()).put(block.toBytes()));
        image.allImages()
                .forEach((at, packed) -> out.putShort((short) at.value()).put(packed.toBytes()));
        return out.putInt(checksum(out.array())).array();
    }

    /** {@code file} only names the content in a refusal. */
    public static FlashImage decode(Path file, byte[] content) throws InputException {
        checkSignature(file, content);
        if (content.length < HEADER_LENGTH + Integer.BYTES) {
            throw damaged(file, "it is cut short");
        }
        ByteBuffer in = ByteBuffer.wrap(content).position(SIGNATURE.length);
        int version = in.getChar();
        if (version > VERSION) {
            throw new InputException(
                    FlashProblem.FLASH_FILE_TOO_NEW,
                    Place.wholeFile(file),
                    "the file is in format " + version + ", and this Panelwright reads format " + VERSION,
                    "update Panelwright, or build the file again from its design");
        }
        Optional<Board> board = Board.named(new String(take(in, NAME_LENGTH), StandardCharsets.US_ASCII));
        int blocks = in.getChar();
        int images = in.getChar();
        if (board.isEmpty()) {
            throw damaged(file, "it names no known controller");
        }
        int length = length(board.get(), blocks, images);
        if (content.length != length) {
            throw damaged(file, "it has " + content.length + " bytes where its header promises " + length);
        }
        if (in.getInt(length - Integer.BYTES) != checksum(content)) {
            throw damaged(file, "its checksum is wrong");
        }
        FlashImage.Builder builder = FlashImage.builder(board.get());
        for (int i = 0; i < blocks; i++) {
            builder.blockBytes(address(file, in, 0), BlockBytes.of(take(in, BlockBytes.LENGTH)));
        }
        for (int i = 0; i < images; i++) {
            builder.image(
                    address(file, in, 1),
                    PackedImage.fromBytes(board.get(), take(in, PackedImage.byteCount(board.get()))));
        }
        FlashImage image = builder.build();
        if (!Arrays.equals(content, encode(image))) {
            throw damaged(file, "its header or the order of its records is wrong");
        }
        return image;
    }

    private static void checkSignature(Path file, byte[] content) throws InputException {
        int shared = Math.min(content.length, SIGNATURE.length);
        if (content.length == 0) {
            throw damaged(file, "it is empty");
        }
        if (Arrays.equals(content, 0, shared, SIGNATURE, 0, shared)) {
            return;
        }
        String start = new String(content, 0, Math.min(content.length, 32), StandardCharsets.ISO_8859_1);
        if (start.replace("\0", "").contains("PWFLASH")) {
            throw damaged(file, "an editor or a transfer has treated it as text");
        }
        throw new InputException(
                FlashProblem.NOT_A_FLASH_FILE,
                Place.wholeFile(file),
                "this is not a .flash file",
                "name a file that `panelwright build` or `panelwright backup` wrote");
    }

    private static Address address(Path file, ByteBuffer in, int lowest) throws InputException {
        int value = in.getChar();
        if (value < lowest || value > Address.COUNT) {
            throw damaged(file, "a record's address is out of range");
        }
        return new Address(value);
    }

    private static byte[] take(ByteBuffer in, int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    private static int length(Board board, int blocks, int images) {
        return HEADER_LENGTH
                + blocks * (Short.BYTES + BlockBytes.LENGTH)
                + images * (Short.BYTES + PackedImage.byteCount(board))
                + Integer.BYTES;
    }

    /** Over everything but the checksum's own place at the end. */
    private static int checksum(byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(content, 0, content.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static InputException damaged(Path file, String how) {
        return new InputException(
                FlashProblem.FLASH_FILE_DAMAGED, Place.wholeFile(file), "the file is damaged: " + how, REPLACE);
    }
}
