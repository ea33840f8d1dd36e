package org.panelwright.ui.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.panelwright.dsl.DesignReader;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;
import org.panelwright.files.UserDirectory;

/** Starts the workbench. Its exit codes are those of the command line. */
public final class Application implements IApplication {
    private static final int WRONG_INPUT = 1;
    private static final int USAGE = 2;

    @Override
    public Integer start(IApplicationContext context) {
        System.getProperties()
                .putIfAbsent(
                        "log4j.configuration",
                        Application.class.getResource("log4j.properties").toString());
        Arguments arguments;
        try {
            arguments = Arguments.parse(
                    List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
        } catch (IllegalArgumentException e) {
            return refuse(USAGE, "panelwright: error: " + e.getMessage() + System.lineSeparator() + Arguments.USAGE);
        }
        try {
            for (Path file : arguments.files()) {
                TextFile.read(file, DesignReader.MEBIBYTE_LIMIT);
            }
            Workspace.claim(arguments.workspace().orElse(UserDirectory.data().resolve("workspace")));
        } catch (InputException e) {
            return refuse(
                    WRONG_INPUT, e.diagnostics().get(0).describe(Path.of("").toAbsolutePath()));
        }
        return run(arguments.files());
    }

    private static Integer run(List<Path> files) {
        Display display;
        try {
            Display.setAppName("Panelwright");
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            return refuse(
                    USAGE,
                    "panelwright: error: there is no display to open a window on; start it from a desktop (on Linux,"
                            + " with GTK 3 installed and DISPLAY set), or see 'panelwright --help' for the commands"
                            + " that need none");
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new ApplicationAdvisor(files));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    private static Integer refuse(int exitCode, String message) {
        System.err.println(message);
        return exitCode;
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
