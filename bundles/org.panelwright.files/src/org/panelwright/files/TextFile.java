package org.panelwright.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's text, however it was saved, with what is needed to save it the same way. Line ends are left as they are.
 * Bytes that are not Unicode are read as Windows-1252.
 */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String MARK = "\uFEFF";
    private static final int SNIFFED_BYTES = 512;

    /** What Latin-1 letters and common punctuation in UTF-8 look like when they are read as Windows-1252. */
    private static final Pattern UTF_8_MISREAD = Pattern.compile("[\\xC2\\xC3][\\xA0-\\xBF]|\\xE2[\\u20AC\\u2020]");

    /** UTF-32LE comes first because its mark begins with that of UTF-16LE. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    public static TextFile read(Path file, int mebibyteLimit) throws InputException {
        return decode(file, UserFile.read(file, mebibyteLimit));
    }

    public static TextFile decode(Path file, byte[] bytes) throws InputException {
        TextFile decoded = detect(bytes)
                .orElseThrow(() -> refusal(file, "", 0, "its encoding is neither Unicode nor Windows-1252"));
        int zero = decoded.text.indexOf('\0');
        if (zero >= 0) {
            throw refusal(file, decoded.text, zero, "it holds a zero byte");
        }
        Matcher mixed = UTF_8_MISREAD.matcher(decoded.isGuessed() ? decoded.text : "");
        if (mixed.find()) {
            throw refusal(file, decoded.text, mixed.start(), "this is UTF-8 but other bytes in the file are not");
        }
        return decoded;
    }

    /** Whether nothing in the file says what its encoding is, so that Windows-1252 was assumed. */
    public boolean isGuessed() {
        return charset.equals(WINDOWS_1252);
    }

    /** The bytes of {@code changed} in this file's encoding, or in UTF-8 when that encoding cannot hold it. */
    public byte[] encode(String changed) {
        if (!charset.newEncoder().canEncode(changed)) {
            return changed.getBytes(StandardCharsets.UTF_8);
        }
        return (byteOrderMark ? MARK + changed : changed).getBytes(charset);
    }

    private static InputException refusal(Path file, String text, int offset, String cause) {
        int line = 1
                + (int) text.chars().limit(offset).filter(each -> each == '\n').count();
        return new InputException(
                FileProblem.FILE_NOT_TEXT,
                Place.atLine(file, line, offset - text.lastIndexOf('\n', offset)),
                "the file cannot be read as text: " + cause,
                "check that it is the right file, and save it as plain text in UTF-8");
    }

    private static Optional<TextFile> detect(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return strictly(bytes, mark.length, charset);
            }
        }
        if (mostlyZero(bytes, 1)) {
            return strictly(bytes, 0, StandardCharsets.UTF_16LE);
        }
        if (mostlyZero(bytes, 0)) {
            return strictly(bytes, 0, StandardCharsets.UTF_16BE);
        }
        return strictly(bytes, 0, StandardCharsets.UTF_8).or(() -> strictly(bytes, 0, WINDOWS_1252));
    }

    /** In UTF-16 without a mark, every other byte of Latin text is zero. */
    private static boolean mostlyZero(byte[] bytes, int first) {
        int end = Math.min(bytes.length, SNIFFED_BYTES);
        int zeros = 0;
        for (int i = first; i < end; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros * 4 > end;
    }

    private static Optional<TextFile> strictly(byte[] bytes, int start, Charset charset) {
        try {
            String text = charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
                    .toString();
            return Optional.of(new TextFile(text, charset, start > 0));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
