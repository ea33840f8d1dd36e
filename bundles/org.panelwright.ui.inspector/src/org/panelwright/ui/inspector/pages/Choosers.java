package org.panelwright.ui.inspector.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for files, beginning in the design's folder. Nothing comes back when the user cancels. */
final class Choosers {
    private Choosers() {}

    static List<Path> images(Shell shell, Path design, boolean many) {
        return ask(
                new FileDialog(shell, SWT.OPEN | (many ? SWT.MULTI : SWT.NONE)),
                design,
                many ? "Images" : "Image",
                "*.png;*.bmp;*.gif;*.jpg;*.jpeg;*.svg");
    }

    static List<Path> font(Shell shell, Path design) {
        return ask(new FileDialog(shell, SWT.OPEN), design, "Font", "*.bdf;*.ttf;*.otf;*.ttc");
    }

    private static List<Path> ask(FileDialog dialog, Path design, String noun, String patterns) {
        dialog.setText("Choose " + noun);
        dialog.setFilterPath(design.getParent().toString());
        dialog.setFilterNames(new String[] {noun, "All files"});
        dialog.setFilterExtensions(new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*"});
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .sorted()
                        .toList();
    }
}
