package org.panelwright.ui.deploy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for files and folders. */
final class Choosers {
    private Choosers() {}

    static FileDialog file(Shell shell, int style, String title, String kind, String patterns) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        dialog.setFilterNames(new String[] {kind + " (" + patterns.replace(";", ", ") + ")", "All files"});
        return dialog;
    }

    static Optional<Path> folder(Shell shell, String title, Optional<Path> start) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText(title);
        start.ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A name to save under, which gets the suggestion's extension if it is typed without. The file may exist. */
    static Optional<Path> name(Shell shell, String title, String kind, Path suggestion) {
        String name = suggestion.getFileName().toString();
        String extension = name.substring(name.lastIndexOf('.'));
        FileDialog dialog = file(shell, SWT.SAVE, title, kind, "*" + extension);
        if (Files.isDirectory(suggestion.getParent())) {
            dialog.setFilterPath(suggestion.getParent().toString());
        }
        dialog.setFileName(name);
        return Optional.ofNullable(dialog.open())
                .map(typed -> Path.of(typed.toLowerCase(Locale.ROOT).endsWith(extension) ? typed : typed + extension));
    }

    static boolean mayReplace(Shell shell, Path file) {
        return !Files.exists(file)
                || MessageDialog.openConfirm(
                        shell,
                        "Replace the File?",
                        LegacyActionTools.escapeMnemonics(file.getFileName() + " is already there. Replace it?"));
    }
}
