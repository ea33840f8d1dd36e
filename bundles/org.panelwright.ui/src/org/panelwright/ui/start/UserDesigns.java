package org.panelwright.ui.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.panelwright.files.UserDirectory;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.look.Settings;

/** Where the user's designs go unless they say otherwise, and which they have opened lately. */
public final class UserDesigns {
    private static final String RECENT = "recent";
    private static final int MOST_RECENT = 8;

    private UserDesigns() {}

    /** Whoever moves Panelwright's data with {@code PANELWRIGHT_DATA} wants nothing written elsewhere. */
    static Path folder() {
        if (!System.getenv().getOrDefault("PANELWRIGHT_DATA", "").isEmpty()) {
            return UserDirectory.data().toAbsolutePath().resolve("designs");
        }
        Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
        Path documents = home.resolve("Documents");
        return (Files.isDirectory(documents) ? documents : home).resolve("Panelwright");
    }

    /** The newest first. */
    public static List<Path> recent() {
        return Stream.ofNullable(Settings.get().getArray(RECENT))
                .flatMap(Stream::of)
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    public static void remember(Path file) {
        Settings.get()
                .put(
                        RECENT,
                        Stream.concat(Stream.of(file), recent().stream())
                                .distinct()
                                .limit(MOST_RECENT)
                                .map(Path::toString)
                                .toArray(String[]::new));
    }

    /** Asks for designs anywhere on disk, and opens them. */
    public static void askAndOpen(IWorkbenchPage page) {
        FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open Panel");
        dialog.setFilterNames(new String[] {"Panel designs (*.panel)", "All files"});
        dialog.setFilterExtensions(new String[] {"*.panel", "*"});
        recent().stream()
                .findFirst()
                .ifPresent(last -> dialog.setFilterPath(last.getParent().toString()));
        if (dialog.open() != null) {
            for (String name : dialog.getFileNames()) {
                Designs.open(page, Path.of(dialog.getFilterPath()).resolve(name));
            }
        }
    }
}
