package org.panelwright.ui.designer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.panelwright.diagram.DiagramPicture;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Theme;

/** Saves the diagram as it is shown, in the present theme. */
final class Export {
    private static final int PNG_SCALE = 2;

    private Export() {}

    /** @param ending {@code .svg} or {@code .png}; the one that the user types wins */
    static void ask(Shell shell, OpenDesign design, Scene scene, String ending) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Diagram");
        dialog.setOverwrite(true);
        dialog.setFilterPath(design.file().getParent().toString());
        dialog.setFileName(design.file().getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-diagram" + ending);
        dialog.setFilterExtensions(new String[] {"*" + ending});
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        boolean named = chosen.matches("(?is).*\\.(svg|png)");
        Path file = Path.of(named ? chosen : chosen + ending);
        if (!named
                && Files.exists(file)
                && !MessageDialog.openConfirm(shell, "Export Diagram", "Replace " + file.getFileName() + "?")) {
            return;
        }
        BusyIndicator.showWhile(shell.getDisplay(), () -> {
            try {
                write(design, new DiagramPicture(scene, Theme.current().isDark()), file);
            } catch (InputException e) {
                Designs.explain(shell, "Cannot Export the Diagram", e);
            }
        });
    }

    private static void write(OpenDesign design, DiagramPicture picture, Path file) throws InputException {
        if (design.latest()
                .filter(snapshot -> snapshot.compilation()
                        .inputs()
                        .contains(file.toAbsolutePath().normalize()))
                .isPresent()) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(file),
                    "the design itself needs this file",
                    "choose another name");
        }
        AtomicFile.write(
                file,
                file.toString().toLowerCase(Locale.ROOT).endsWith(".svg") ? picture.svg() : picture.png(PNG_SCALE));
    }
}
