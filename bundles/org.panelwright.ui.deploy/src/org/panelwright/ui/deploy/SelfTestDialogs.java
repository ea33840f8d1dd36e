package org.panelwright.ui.deploy;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.panelwright.deploy.kit.Backup;
import org.panelwright.deploy.kit.Findings;

/** The question before a self-test, and its findings afterwards. */
final class SelfTestDialogs {
    private SelfTestDialogs() {}

    static Optional<Backup.Extent> askExtent(Shell shell) {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Self-Test",
                """
                The self-test measures what the kit's manual leaves open. It backs the kit up, runs a probe design, \
                and puts the content back.

                A full backup takes minutes and keeps everything. A quick one keeps what the start addresses lead to \
                and the used run from 0001, and the rest is lost.""",
                SWT.NONE,
                "&Full Backup",
                "&Quick Backup",
                IDialogConstants.CANCEL_LABEL);
        return switch (answer) {
            case 0 -> Optional.of(Backup.Extent.ALL);
            case 1 -> Optional.of(Backup.Extent.QUICK);
            default -> Optional.empty();
        };
    }

    static void show(Shell shell, Findings findings) {
        String kit = findings.kit() + " on " + findings.port();
        MessageDialog dialog =
                new MessageDialog(
                        shell,
                        "Self-Test Findings",
                        null,
                        kit + "\n" + findings.advice(),
                        MessageDialog.NONE,
                        0,
                        IDialogConstants.CLOSE_LABEL,
                        "Copy and Close") {
                    @Override
                    protected Control createCustomArea(Composite parent) {
                        Composite grid = new Composite(parent, SWT.NONE);
                        GridLayoutFactory.fillDefaults()
                                .numColumns(2)
                                .spacing(24, 6)
                                .applyTo(grid);
                        for (Findings.Row row : findings.rows()) {
                            Label question = new Label(grid, SWT.NONE);
                            question.setText(row.question());
                            question.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
                            new Label(grid, SWT.NONE).setText(row.finding());
                        }
                        return grid;
                    }
                };
        if (dialog.open() == 1) {
            String rows = findings.rows().stream()
                    .map(row -> row.question() + ": " + row.finding() + "\n")
                    .collect(Collectors.joining());
            Clipboard clipboard = new Clipboard(shell.getDisplay());
            clipboard.setContents(
                    new String[] {kit + "\n" + rows + findings.advice()}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
