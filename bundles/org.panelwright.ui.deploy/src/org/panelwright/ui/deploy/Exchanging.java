package org.panelwright.ui.deploy;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.ExportFormat;
import org.panelwright.exchange.ExportSource;
import org.panelwright.exchange.ImportOptions;
import org.panelwright.exchange.Importer;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.deploy.work.Desk;
import org.panelwright.ui.deploy.work.FileWork;
import org.panelwright.ui.deploy.work.Task;
import org.panelwright.ui.simulator.widgets.Later;
import org.panelwright.ui.simulator.widgets.Notice;

/** The File menu's imports and exports: asks where from and where to, and starts the task. */
final class Exchanging {

    private final IWorkbenchPage page;
    private final Shell shell;

    Exchanging(IWorkbenchPage page) {
        this.page = page;
        shell = page.getWorkbenchWindow().getShell();
    }

    void importFile() {
        FileDialog dialog = Choosers.file(
                shell, SWT.OPEN, "Import a Backup or a Workbook", "Kit content or workbook", "*.flash;*.xlsx;*.csv");
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::importFrom);
    }

    void importFolder() {
        Choosers.folder(shell, "Import a Communicator Folder", Optional.empty()).ifPresent(this::importFrom);
    }

    void exportFolder() {
        withSource(source -> {
            Path usual = ExportFormat.COMMUNICATOR.defaultOutput(source.file());
            Choosers.folder(shell, "Where to Put " + usual.getFileName(), Optional.of(usual.getParent()))
                    .ifPresent(parent ->
                            export(source, ExportFormat.COMMUNICATOR, parent.resolve(usual.getFileName()), false));
        });
    }

    void exportArrays() {
        withSource(source -> Choosers.name(
                        shell, "Export C Arrays", "C source", ExportFormat.C.defaultOutput(source.file()))
                .ifPresent(output -> export(source, ExportFormat.C, output, false)));
    }

    void exportFlash() {
        withSource(source -> {
            String stem = source.file().getFileName().toString().replaceFirst("\\.[^.]*$", "");
            Choosers.name(
                            shell,
                            "Export a Flash File",
                            "Kit content",
                            source.file().resolveSibling(stem + FlashFile.EXTENSION))
                    .filter(output -> Choosers.mayReplace(shell, output))
                    .ifPresent(output -> save(source, output));
        });
    }

    private void importFrom(Path source) {
        Choosers.name(shell, "Name the New Design", "Design", Importer.defaultOutput(source))
                .ifPresent(design -> importFrom(source, design, ImportOptions.DEFAULT));
    }

    private void importFrom(Path source, Path design, ImportOptions options) {
        Notice.Choice sheet = new Notice.Choice("Name a Sheet…", () -> {
            InputDialog dialog = new InputDialog(shell, "Import", "Which sheet has the commands?", "", null);
            if (dialog.open() == Window.OK) {
                importFrom(source, design, options.withSheet(dialog.getValue().strip()));
            }
        });
        Map<ExchangeProblem, Notice.Choice> remedies = Map.of(
                ExchangeProblem.OUTPUT_EXISTS,
                new Notice.Choice("Replace", () -> importFrom(source, design, options.withOverwrite(true))),
                ExchangeProblem.SEVERAL_SHEETS,
                sheet,
                ExchangeProblem.NO_SUCH_SHEET,
                sheet);
        Display display = shell.getDisplay();
        Task.Work work = FileWork.importing(
                source, design, options, remedies, written -> Later.on(display, () -> Designs.open(page, written)));
        Desk.get()
                .start(new Task(
                        "Importing " + source.getFileName(),
                        "Nothing was imported",
                        work,
                        () -> importFrom(source, design, options),
                        false));
    }

    private static void export(ExportSource source, ExportFormat format, Path output, boolean overwrite) {
        Notice.Choice replace = new Notice.Choice("Replace", () -> export(source, format, output, true));
        startExport(
                FileWork.exporting(source, format, output, overwrite, replace),
                () -> export(source, format, output, overwrite));
    }

    private static void save(ExportSource source, Path output) {
        startExport(FileWork.saving(source, output), () -> save(source, output));
    }

    private static void startExport(Task.Work work, Runnable again) {
        Desk.get().start(new Task("Exporting", "Nothing was exported", work, again, false));
    }

    private void withSource(Consumer<ExportSource> then) {
        ActiveDesign.in(page)
                .ifPresent(design -> design.whenCurrent(snapshot -> {
                    try {
                        then.accept(ExportSource.of(design.file(), snapshot.compilation()));
                    } catch (InputException wrong) {
                        Desk.get()
                                .tell(Notice.of(Theme.Role.ERROR, "Nothing was exported")
                                        .withDetails(Task.explain(wrong)));
                    }
                }));
    }
}
