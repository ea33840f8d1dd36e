package org.panelwright.ui.app;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.panelwright.dsl.DesignReader;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.look.Settings;

/**
 * Brings back the designs of the last run. The platform's own way shows an internal error in place of a file that has
 * gone, and holds up the window while it opens the rest.
 */
final class OpenFiles {
    private static final String KEY = "open";

    private OpenFiles() {}

    /** The active one comes last, so that it ends up in front. */
    static void remember(IWorkbenchPage page) {
        Settings.get()
                .put(
                        KEY,
                        Stream.of(page.getEditorReferences())
                                .map(reference -> reference.getEditor(false))
                                .filter(Objects::nonNull)
                                .sorted(Comparator.comparing(editor -> editor == page.getActiveEditor()))
                                .flatMap(editor -> Stream.ofNullable(editor.getAdapter(OpenDesign.class)))
                                .map(design -> design.file().toString())
                                .toArray(String[]::new));
    }

    /** Those that can still be read. */
    static List<Path> remembered() {
        return Stream.ofNullable(Settings.get().getArray(KEY))
                .flatMap(Stream::of)
                .map(Path::of)
                .filter(OpenFiles::isReadable)
                .toList();
    }

    private static boolean isReadable(Path file) {
        try {
            TextFile.read(file, DesignReader.MEBIBYTE_LIMIT);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
