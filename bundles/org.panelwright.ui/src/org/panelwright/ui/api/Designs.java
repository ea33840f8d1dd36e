package org.panelwright.ui.api;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.panelwright.dsl.DesignReader;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;
import org.panelwright.ui.editor.DesignInput;

/** Opens designs anywhere on disk, and tells the user when that fails. */
public final class Designs {
    public static final String EDITOR_ID = "org.panelwright.ui.editor";

    private Designs() {}

    /** Opens a file, or brings its editor to the front. Empty when it cannot be read, which the user has been told. */
    public static Optional<OpenDesign> open(IWorkbenchPage page, Path file) {
        DesignInput input = new DesignInput(file);
        Shell shell = page.getWorkbenchWindow().getShell();
        try {
            if (page.findEditor(input) == null) {
                TextFile.read(input.file(), DesignReader.MEBIBYTE_LIMIT);
            }
            return Optional.ofNullable(page.openEditor(input, EDITOR_ID).getAdapter(OpenDesign.class));
        } catch (InputException e) {
            explain(shell, "Cannot Open " + input.getName(), e);
        } catch (PartInitException e) {
            MessageDialog.openError(shell, "Cannot Open " + input.getName(), e.getMessage());
        }
        return Optional.empty();
    }

    /** Shows the first error of a failure in a dialog: its file, what is wrong and how to mend it. */
    public static void explain(Shell shell, String title, InputException failure) {
        Diagnostic first = failure.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElse(failure.diagnostics().get(0));
        String message = first.place().describe(Path.of("")) + "\n\n" + sentence(first.problem()) + " "
                + sentence(first.remedy());
        MessageDialog.openError(shell, title, message.replace("&", "&&"));
    }

    /** A diagnostic's problem or remedy with a capital and a full stop. */
    public static String sentence(String clause) {
        if (clause.isEmpty()) {
            return clause;
        }
        String stop = clause.endsWith("?") || clause.endsWith(".") ? "" : ".";
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + stop;
    }
}
