package org.panelwright.ui.deploy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.panelwright.deploy.kit.Backup;
import org.panelwright.flash.FlashFile;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.deploy.monitor.MonitorView;
import org.panelwright.ui.deploy.work.Desk;
import org.panelwright.ui.deploy.work.Destination;
import org.panelwright.ui.deploy.work.KitWork;
import org.panelwright.ui.deploy.work.OptionsDialog;
import org.panelwright.ui.deploy.work.Task;
import org.panelwright.ui.simulator.widgets.Tools;

/** The handler of every command in this bundle's {@code plugin.xml}. */
public final class Commands extends AbstractHandler {
    private static final String PREFIX = "org.panelwright.ui.deploy.";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Shell shell = page.getWorkbenchWindow().getShell();
        String command = event.getCommand().getId().substring(PREFIX.length());
        if (Desk.get().refusesMore()) {
            return null;
        }
        switch (command) {
            case "flash" -> ActiveDesign.in(page).ifPresent(design -> Flashing.design(design, Flashing.Deed.FLASH));
            case "verify" -> ActiveDesign.in(page).ifPresent(design -> Flashing.design(design, Flashing.Deed.VERIFY));
            case "options" -> OptionsDialog.edit();
            case "flashFile" ->
                existing(shell, "Flash a File").ifPresent(file -> Flashing.file(file, Flashing.Deed.FLASH));
            case "verifyFile" ->
                existing(shell, "Verify Against a File").ifPresent(file -> Flashing.file(file, Flashing.Deed.VERIFY));
            case "backUp" -> backupName(shell, "Back Up the Kit").ifPresent(file -> backUp(file, Backup.Extent.QUICK));
            case "backUpAll" ->
                backupName(shell, "Back Up Every Address").ifPresent(file -> backUp(file, Backup.Extent.ALL));
            case "monitor" -> ((MonitorView) Tools.show(page, MonitorView.ID)).connect();
            case "selfTest" -> SelfTestDialogs.askExtent(shell).ifPresent(extent -> selfTest(shell, extent));
            case "importFile" -> new Exchanging(page).importFile();
            case "importFolder" -> new Exchanging(page).importFolder();
            case "exportFolder" -> new Exchanging(page).exportFolder();
            case "exportArrays" -> new Exchanging(page).exportArrays();
            case "exportFlash" -> new Exchanging(page).exportFlash();
            default -> throw new ExecutionException("unknown command " + command);
        }
        return null;
    }

    private static void backUp(Path file, Backup.Extent extent) {
        Destination.findKit(kit -> Desk.get()
                .start(new Task(
                        "Backing up the kit",
                        "The backup failed",
                        KitWork.backUp(file, extent, kit.port(), Backup.defaultFolder()),
                        () -> backUp(file, extent))));
    }

    private static void selfTest(Shell shell, Backup.Extent extent) {
        Destination.findKit(kit -> Desk.get()
                .start(new Task(
                        "Testing the kit",
                        "The self-test failed",
                        KitWork.selfTest(
                                extent,
                                kit.port(),
                                Backup.defaultFolder(),
                                findings -> SelfTestDialogs.show(shell, findings)),
                        () -> selfTest(shell, extent))));
    }

    private static Optional<Path> existing(Shell shell, String title) {
        FileDialog dialog = Choosers.file(shell, SWT.OPEN, title, "Kit content", "*" + FlashFile.EXTENSION);
        if (Files.isDirectory(Backup.defaultFolder())) {
            dialog.setFilterPath(Backup.defaultFolder().toString());
        }
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private static Optional<Path> backupName(Shell shell, String title) {
        Path suggestion = Backup.defaultFolder().resolve("kit-" + LocalDate.now() + FlashFile.EXTENSION);
        return Choosers.name(shell, title, "Kit content", suggestion).filter(file -> Choosers.mayReplace(shell, file));
    }
}
