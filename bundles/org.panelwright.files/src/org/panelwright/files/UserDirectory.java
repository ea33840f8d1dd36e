package org.panelwright.files;

import java.nio.file.Path;
import java.util.Locale;

/** Where Panelwright keeps a user's own data, by each system's convention. */
public final class UserDirectory {
    private UserDirectory() {}

    /** The folder for backups and the workspace. It may not exist yet. {@code PANELWRIGHT_DATA} overrides it. */
    public static Path data() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path home = variable("HOME", Path.of(System.getProperty("user.home")));
        Path usual;
        if (system.startsWith("windows")) {
            usual = variable("LOCALAPPDATA", home.resolve("AppData/Local")).resolve("Panelwright");
        } else if (system.startsWith("mac")) {
            usual = home.resolve("Library/Application Support/Panelwright");
        } else {
            usual = variable("XDG_DATA_HOME", home.resolve(".local/share")).resolve("panelwright");
        }
        return variable("PANELWRIGHT_DATA", usual);
    }

    private static Path variable(String name, Path otherwise) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? otherwise : Path.of(value);
    }
}
