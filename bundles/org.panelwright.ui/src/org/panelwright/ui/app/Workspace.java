package org.panelwright.ui.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;

/** The folder that holds the window's layout, the settings and the log. No design is kept there. */
final class Workspace {
    private static final int MOST_WINDOWS = 20;

    private Workspace() {}

    /** Locks the folder. While another window has it, this one takes a spare inside it, so that both can run. */
    static void claim(Path folder) throws InputException {
        Location location = Platform.getInstanceLocation();
        if (location.isSet()) {
            return;
        }
        try {
            for (int window = 1; window <= MOST_WINDOWS; window++) {
                Path candidate = window == 1 ? folder : folder.resolve(".metadata/window-" + window);
                Files.createDirectories(candidate);
                // Equinox reads the path of this URL as it stands, so it must not be escaped.
                if (location.set(new java.net.URL("file", null, candidate + File.separator), true)) {
                    return;
                }
            }
            throw refusal(folder, MOST_WINDOWS + " windows are using this workspace");
        } catch (IOException e) {
            throw refusal(folder, "this is not a folder that can be written, so it cannot be the workspace");
        }
    }

    private static InputException refusal(Path folder, String problem) {
        return new InputException(
                FileProblem.FILE_UNWRITABLE, Place.wholeFile(folder), problem, "name another with --workspace");
    }
}
