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
                flashFile(shell, "Flash a File", SWT.OPEN).ifPresent(file -> Flashing.file(file, Flashing.Deed.FLASH));
            case "verifyFile" ->
                flashFile(shell, "Verify Against a File", SWT.OPEN)
                        .ifPresent(file -> Flashing.file(file, Flashing.Deed.VERIFY));
            case "backUp" ->
                flashFile(shell, "Back Up the Kit", SWT.SAVE).ifPresent(file -> backUp(file, Backup.Extent.QUICK));
            case "backUpAll" ->
                flashFile(shell, "Back Up Every Address", SWT.SAVE).ifPresent(file -> backUp(file, Backup.Extent.ALL));
            case "monitor" -> ((MonitorView) Tools.show(page, MonitorView.ID)).connect();
            case "selfTest" -> SelfTestDialogs.askExtent(shell).ifPresent(extent -> selfTest(shell, extent));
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

    private static Optional<Path> flashFile(Shell shell, String title, int style) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*" + FlashFile.EXTENSION});
        dialog.setFilterNames(new String[] {"Kit content (*" + FlashFile.EXTENSION + ")"});
        if (Files.isDirectory(Backup.defaultFolder())) {
            dialog.setFilterPath(Backup.defaultFolder().toString());
        }
        if (style == SWT.OPEN) {
            return Optional.ofNullable(dialog.open()).map(Path::of);
        }
        dialog.setFileName("kit-" + LocalDate.now() + FlashFile.EXTENSION);
        return Saving.choose(dialog, FlashFile.EXTENSION);
    }
}
