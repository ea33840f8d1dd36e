package org.panelwright.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;

/** The questions that stand between Save and the disk. */
final class Saving {
    private Saving() {}

    /** False when saving would replace what it should not, and the user has been told or has declined. */
    static boolean mayReplace(Shell shell, IEditorInput input) {
        Path file = DesignInput.fileOf(input);
        String name = LegacyActionTools.escapeMnemonics(input.getName());
        if (Files.exists(file) && !Files.isWritable(file)) {
            MessageDialog.openError(
                    shell, "Cannot Save", name + " is read-only. Use File > Save As, or change its permissions.");
            return false;
        }
        return !DesignDocuments.SHARED.changedOnDisk(input)
                || MessageDialog.open(
                                MessageDialog.WARNING,
                                shell,
                                "Changed on Disk",
                                "Another program has changed " + name
                                        + " since you opened it. To keep both versions, cancel and use File > Save As.",
                                SWT.NONE,
                                "Cancel",
                                "&Overwrite")
                        == 1;
    }

    static Optional<Path> askForFile(Shell shell, Path present) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save Panel As");
        dialog.setFilterExtensions(new String[] {"*.panel"});
        dialog.setFilterPath(present.getParent().toString());
        dialog.setFileName(present.getFileName().toString());
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of).map(Saving::withEnding);
    }

    /** The dialog has asked only about the name as typed, so the ending is never added onto another file. */
    private static Path withEnding(Path file) {
        Path longer = file.resolveSibling(file.getFileName() + ".panel");
        return file.getFileName().toString().contains(".") || Files.exists(longer) ? file : longer;
    }
}
