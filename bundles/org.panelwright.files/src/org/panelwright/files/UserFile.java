package org.panelwright.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a user's file whole, with a limit on its size and a plain message for each way that can fail. */
public final class UserFile {
    private static final int MEBIBYTE = 1 << 20;

    private UserFile() {}

    public static byte[] read(Path file, int mebibyteLimit) throws InputException {
        Place place = Place.wholeFile(file);
        if (Files.isDirectory(file)) {
            throw new InputException(FileProblem.FILE_UNREADABLE, place, "this is a folder", "name a file in it");
        }
        int limit = mebibyteLimit * MEBIBYTE;
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] content = stream.readNBytes(limit + 1);
            if (content.length > limit) {
                throw new InputException(
                        FileProblem.FILE_TOO_LARGE,
                        place,
                        "the file is larger than the limit of " + mebibyteLimit + " MiB",
                        "check that it is the right file, or make it smaller");
            }
            return content;
        } catch (NoSuchFileException e) {
            throw new InputException(FileProblem.FILE_MISSING, place, "there is no such file", "check the path");
        } catch (IOException e) {
            throw new InputException(
                    FileProblem.FILE_UNREADABLE,
                    place,
                    "the file cannot be read (" + reason(e) + ")",
                    "check the path and its permissions");
        }
    }

    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException named) {
            return named.getReason() == null ? "a part of the path is not a folder" : named.getReason();
        }
        return failure.getMessage();
    }
}
