package org.panelwright.deploy.gpio.link;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.panelwright.deploy.gpio.codec.RecordReader;
import org.panelwright.deploy.gpio.codec.Shapes;

/** The bytes of a link. Each side sends a greeting line and then frames: a length, a CRC-32, and a deflated message. */
final class Frames {
    static final String GREETING = "panelwright-serve ";
    static final String VERSION = Shapes.fingerprint(Request.class, Reply.class);
    static final int MOST_BYTES = 32 << 20;

    /** What a login script may print before the greeting. */
    private static final int MOST_CHATTER = 64 << 10;

    /** The other side speaks another version. */
    static final class VersionException extends IOException {
        private static final long serialVersionUID = 1L;

        VersionException() {
            super("the IDE and the board have different versions of Panelwright");
        }
    }

    private Frames() {}

    static byte[] greeting() {
        return (GREETING + VERSION + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    static void readGreeting(DataInputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < MOST_CHATTER; i++) {
            char next = (char) in.readUnsignedByte();
            if (next != '\n') {
                line.append(next);
            } else if (line.toString().endsWith(GREETING + VERSION)) {
                return;
            } else if (line.indexOf(GREETING) >= 0) {
                throw new VersionException();
            } else {
                line.setLength(0);
            }
        }
        throw new StreamCorruptedException("there is no greeting");
    }

    static byte[] frame(byte[] message) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflating = new DeflaterOutputStream(packed)) {
            deflating.write(message);
        }
        byte[] bytes = packed.toByteArray();
        return ByteBuffer.allocate(2 * Integer.BYTES + bytes.length)
                .putInt(bytes.length)
                .putInt(checksum(bytes))
                .put(bytes)
                .array();
    }

    static <T> T read(Class<T> type, DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > MOST_BYTES) {
            throw new StreamCorruptedException("a message is too long");
        }
        int checksum = in.readInt();
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        if (checksum != checksum(bytes)) {
            throw new StreamCorruptedException("a message is damaged");
        }
        return RecordReader.read(type, inflate(bytes));
    }

    private static byte[] inflate(byte[] bytes) throws StreamCorruptedException {
        try (InputStream inflating = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            byte[] message = inflating.readNBytes(MOST_BYTES);
            if (inflating.read() < 0) {
                return message;
            }
        } catch (IOException e) {
            throw new StreamCorruptedException("a message is malformed");
        }
        throw new StreamCorruptedException("a message is too long");
    }

    private static int checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return (int) sum.getValue();
    }
}
