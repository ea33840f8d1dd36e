package org.panelwright.editing;

import java.nio.file.Path;
import java.util.List;
import org.panelwright.files.Replacement;

/** The edits of a rename, for each file that it touches. */
public record Renaming(List<FileEdits> files) {
    /** @param text the text that the edits' offsets refer to */
    public record FileEdits(Path file, String text, List<Replacement> edits) {}
}
