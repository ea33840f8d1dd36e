package org.panelwright.ui.look;

import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Small choices that are kept from one run to the next. */
public final class Settings {
    private Settings() {}

    public static IDialogSettings get() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Settings.class))
                .getDialogSettings();
    }
}
