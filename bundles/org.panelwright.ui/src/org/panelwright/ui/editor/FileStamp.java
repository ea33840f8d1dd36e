package org.panelwright.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Enough about a file to tell that it has changed. */
record FileStamp(long modifiedMillis, long size) {
    static final FileStamp MISSING = new FileStamp(0, -1);

    static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(attributes.lastModifiedTime().toMillis(), attributes.size());
        } catch (IOException e) {
            return MISSING;
        }
    }
}
