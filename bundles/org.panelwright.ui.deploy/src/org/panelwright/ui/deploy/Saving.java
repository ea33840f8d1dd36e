package org.panelwright.ui.deploy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.FileDialog;

/** Asks where to save. */
final class Saving {
    private Saving() {}

    /** Adds the extension if the user left it out, and asks before a file of either name is replaced. */
    static Optional<Path> choose(FileDialog dialog, String extension) {
        dialog.setOverwrite(true);
        String typed = dialog.open();
        if (typed == null || typed.toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.ofNullable(typed).map(Path::of);
        }
        return Optional.of(Path.of(typed + extension))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(
                                dialog.getParent(), dialog.getText(), file.getFileName() + " exists. Replace it?"));
    }
}
