package org.panelwright.ui.app;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.look.Icon;
import org.panelwright.ui.look.Labels;

/** The product's name and version, and where its log is. */
final class AboutDialog extends Dialog {
    AboutDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("About Panelwright");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 20)
                .spacing(20, 8)
                .applyTo(area);
        Label logo = new Label(area, SWT.NONE);
        logo.setImage(Icon.LOGO.image());
        GridDataFactory.swtDefaults().span(1, 4).align(SWT.LEFT, SWT.TOP).applyTo(logo);
        Version version = FrameworkUtil.getBundle(AboutDialog.class).getVersion();
        Labels.heading(
                area, "Panelwright %d.%d.%d".formatted(version.getMajor(), version.getMinor(), version.getMicro()), 6);
        GridDataFactory wrapped = GridDataFactory.swtDefaults().hint(440, SWT.DEFAULT);
        wrapped.applyTo(Labels.of(area, "Design, simulate and flash panels of NKK SmartDisplay switches.", Role.TEXT));
        wrapped.applyTo(Labels.of(
                area,
                "Built on the Eclipse Platform, EMF and Xtext. Running on Java "
                        + Runtime.version().feature() + ".",
                Role.MUTED));
        wrapped.applyTo(Labels.of(area, "Log: " + Platform.getLogFileLocation().toOSString(), Role.MUTED));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
