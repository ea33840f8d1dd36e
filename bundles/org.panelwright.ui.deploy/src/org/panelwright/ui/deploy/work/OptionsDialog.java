package org.panelwright.ui.deploy.work;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployTarget;
import org.panelwright.deploy.kit.Backup;
import org.panelwright.deploy.kit.KitTarget;

/** Edits the kit's port and the flash options. */
public final class OptionsDialog extends Dialog {
    private static final String AUTOMATIC = "Find the kit";

    private final DeployTarget target = new KitTarget();
    private Combo port;
    private Button verify;
    private Button backup;
    private Button force;

    private OptionsDialog() {
        super(PlatformUI.getWorkbench().getModalDialogShellProvider());
    }

    public static void edit() {
        new OptionsDialog().open();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Flash Options");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        DeployOptions options = Settings.of(target);
        new Label(area, SWT.NONE).setText("&Port:");
        port = new Combo(area, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(port);
        port.add(AUTOMATIC);
        port.setText(options.endpoint().orElse(AUTOMATIC));
        Destination.list(() -> List.of(target), found -> {
            if (!port.isDisposed()) {
                found.destinations().forEach(each -> port.add(each.endpoint().id()));
            }
        });
        verify = check(area, "&Verify: read everything back after writing", options.verify());
        backup = check(area, "&Back up content that Panelwright did not write", options.backup());
        force = check(area, "&Force: write even if the kit already holds the design", options.force());
        Label folder = new Label(area, SWT.WRAP);
        folder.setText(LegacyActionTools.escapeMnemonics("Backups go to " + Backup.defaultFolder()));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, 6)
                .hint(420, SWT.DEFAULT)
                .applyTo(folder);
        return area;
    }

    @Override
    protected void okPressed() {
        Optional<String> named =
                Optional.of(port.getText().strip()).filter(text -> !text.isEmpty() && !text.equals(AUTOMATIC));
        Settings.save(
                target, new DeployOptions(named, verify.getSelection(), backup.getSelection(), force.getSelection()));
        super.okPressed();
    }

    private static Button check(Composite parent, String text, boolean selected) {
        Button button = new Button(parent, SWT.CHECK);
        button.setText(text);
        button.setSelection(selected);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
        return button;
    }
}
