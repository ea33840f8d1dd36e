package org.panelwright.ui.live;

import java.io.File;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.panelwright.deploy.gpio.link.ServeCommand;

/**
 * Where to go live, as last chosen.
 *
 * @param program where Panelwright is on the board
 * @param pins a pins file where the panel is, or nothing
 */
record LiveSettings(boolean remote, String host, String program, String pins, boolean keepRunning) {
    private static final String PROGRAM = "panelwright";

    static LiveSettings recall() {
        IDialogSettings store = store();
        return new LiveSettings(
                store.getBoolean("remote"),
                Objects.requireNonNullElse(store.get("host"), ""),
                Objects.requireNonNullElse(store.get("program"), PROGRAM),
                Objects.requireNonNullElse(store.get("pins"), ""),
                store.getBoolean("keepRunning"));
    }

    void remember() {
        IDialogSettings store = store();
        store.put("remote", remote);
        store.put("host", host);
        store.put("program", program);
        store.put("pins", pins);
        store.put("keepRunning", keepRunning);
    }

    /** What must be mended before {@link #command()} can be asked for. */
    Optional<String> problem() {
        if (!remote) {
            return Optional.empty();
        } else if (host.isEmpty()) {
            return Optional.of("Name the board as you would to ssh.");
        } else if (!ServeCommand.isHost(host)) {
            return Optional.of("That is not a host name. Ports and options belong in ~/.ssh/config.");
        }
        return program.isEmpty() ? Optional.of("Say where Panelwright is on the board.") : Optional.empty();
    }

    /** Even here the panel runs in a process of its own, which the IDE's pauses and its end cannot catch unawares. */
    ServeCommand command() {
        Optional<String> file = Optional.of(pins).filter(text -> !text.isEmpty());
        return remote
                ? ServeCommand.ssh(host, program, file)
                : ServeCommand.local(
                        ownLauncher(),
                        file.map(text ->
                                text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text));
    }

    private static String ownLauncher() {
        File launcher = new File(Platform.getInstallLocation().getURL().getFile(), PROGRAM);
        return System.getProperty("panelwright.launcher", launcher.isFile() ? launcher.getPath() : PROGRAM);
    }

    private static IDialogSettings store() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(LiveSettings.class))
                .getDialogSettings();
    }
}
