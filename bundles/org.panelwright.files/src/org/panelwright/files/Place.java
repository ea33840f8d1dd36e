package org.panelwright.files;

import java.nio.file.Path;

/**
 * A stretch of a user's file. Lines and columns count from 1; line 0 means the file as a whole. The offset and length
 * are in characters of the decoded text.
 */
public record Place(Path file, int line, int column, int offset, int length) {
    public static Place wholeFile(Path file) {
        return new Place(file, 0, 0, 0, 0);
    }

    public static Place atLine(Path file, int line, int column) {
        return new Place(file, line, column, 0, 0);
    }

    public boolean contains(int position) {
        return position >= offset && position <= offset + length;
    }

    /** The form {@code file:line:column}, with the file relative to {@code directory} when it lies below it. */
    public String describe(Path directory) {
        Path shown = file.startsWith(directory) && !file.equals(directory) ? directory.relativize(file) : file;
        return line == 0 ? shown.toString() : shown + ":" + line + ":" + column;
    }
}
