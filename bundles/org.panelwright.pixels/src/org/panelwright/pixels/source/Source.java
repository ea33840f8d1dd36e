package org.panelwright.pixels.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Spelling;
import org.panelwright.files.UserFile;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.PictureProblem;

/** The bytes of a user's image or font, and the messages that name it. */
public record Source(Kind kind, String name, byte[] bytes) {
    private static final int MEBIBYTE_LIMIT = 32;

    public enum Kind {
        IMAGE,
        FONT;

        private PictureProblem either(PictureProblem image, PictureProblem font) {
            return this == IMAGE ? image : font;
        }
    }

    public static Source read(Path file, Kind kind) throws PictureException {
        String name = (file.getFileName() == null ? file : file.getFileName()).toString();
        Source unread = new Source(kind, name, new byte[0]);
        PictureProblem unreadable = kind.either(PictureProblem.IMAGE_UNREADABLE, PictureProblem.FONT_UNREADABLE);
        // Reading a pipe or a device could wait for ever.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw unread.refusal(unreadable, Files.isDirectory(file) ? "is a folder" : "is not a file", "name a file");
        }
        try {
            Source source = new Source(kind, name, UserFile.read(file, MEBIBYTE_LIMIT));
            if (source.bytes.length == 0) {
                throw source.corrupt("is empty");
            }
            return source;
        } catch (InputException e) {
            Diagnostic cause = e.diagnostics().get(0);
            if (cause.code() == FileProblem.FILE_MISSING) {
                throw unread.refusal(
                        kind.either(PictureProblem.IMAGE_MISSING, PictureProblem.FONT_MISSING),
                        "does not exist",
                        Spelling.suggest(name, neighbours(file), "check the path, which is relative to the design"));
            }
            if (cause.code() == FileProblem.FILE_TOO_LARGE) {
                throw unread.tooLarge("is larger than the limit of " + MEBIBYTE_LIMIT + " MiB", cause.remedy());
            }
            throw unread.refusal(unreadable, "cannot be used: " + cause.problem(), cause.remedy());
        }
    }

    private static List<String> neighbours(Path file) {
        try (Stream<Path> files = Files.list(file.toAbsolutePath().getParent())) {
            return files.limit(5000)
                    .map(each -> each.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Whether the bytes at {@code offset} are those of {@code signature} in Latin-1. */
    public boolean has(int offset, String signature) {
        int end = offset + signature.length();
        return end <= bytes.length
                && Arrays.equals(
                        bytes, offset, end, signature.getBytes(StandardCharsets.ISO_8859_1), 0, signature.length());
    }

    public PictureException corrupt(String predicate) {
        return refusal(
                kind.either(PictureProblem.IMAGE_CORRUPT, PictureProblem.FONT_CORRUPT),
                predicate,
                "save or copy it again from the original");
    }

    public PictureException truncated() {
        return corrupt("is cut short");
    }

    public PictureException unsupported(String predicate, String remedy) {
        return refusal(
                kind.either(PictureProblem.IMAGE_UNSUPPORTED, PictureProblem.FONT_UNSUPPORTED), predicate, remedy);
    }

    public PictureException tooLarge(String predicate, String remedy) {
        return refusal(kind.either(PictureProblem.IMAGE_TOO_LARGE, PictureProblem.FONT_TOO_LARGE), predicate, remedy);
    }

    public PictureException refusal(PictureProblem code, String predicate, String remedy) {
        return new PictureException(
                code, kind.name().toLowerCase(Locale.ROOT) + " '" + name + "' " + predicate, remedy);
    }
}
