package org.panelwright.ui.deploy.work;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployTarget;

/** The flash options, kept in the workspace. Each deploy target has its own port. */
public final class Settings {
    private static final ScopedPreferenceStore STORE =
            new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.panelwright.ui.deploy");

    private Settings() {}

    public static DeployOptions of(DeployTarget target) {
        return new DeployOptions(
                Optional.of(STORE.getString(portKey(target))).filter(port -> !port.isEmpty()),
                !STORE.getBoolean("skipVerify"),
                !STORE.getBoolean("skipBackup"),
                STORE.getBoolean("force"));
    }

    public static void save(DeployTarget target, DeployOptions options) {
        STORE.setValue(portKey(target), options.endpoint().orElse(""));
        STORE.setValue("skipVerify", !options.verify());
        STORE.setValue("skipBackup", !options.backup());
        STORE.setValue("force", options.force());
        try {
            STORE.save();
        } catch (IOException e) {
            ILog.of(Settings.class).warn("The flash options hold only until Panelwright is closed", e);
        }
    }

    private static String portKey(DeployTarget target) {
        return "port." + target.name();
    }
}
