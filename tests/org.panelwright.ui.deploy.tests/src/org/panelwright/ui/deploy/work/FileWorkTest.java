package org.panelwright.ui.deploy.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.exchange.ExchangeProblem;
import org.panelwright.exchange.ExportFormat;
import org.panelwright.exchange.ExportSource;
import org.panelwright.exchange.ImportOptions;
import org.panelwright.files.InputException;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Notice;

class FileWorkTest {
    private static final Notice.Choice REPLACE = new Notice.Choice("Replace", () -> {});

    @TempDir
    Path folder;

    @Test
    void anExportComesBackByImportAndNeitherReplacesUnasked() throws DeployException, InputException {
        Path exported = folder.resolve("out");
        ExportSource kettle =
                ExportSource.read(Path.of(System.getProperty("panelwright.root"), "examples/kettle/kettle.panel"));
        Task.Work export = FileWork.exporting(kettle, ExportFormat.COMMUNICATOR, exported, false, REPLACE);
        assertNotEquals(Theme.Role.ERROR, export.run(Progress.NONE).tone());
        Notice refusal = export.run(Progress.NONE);
        assertEquals(List.of(REPLACE), refusal.choices());
        assertTrue(
                refusal.details().get(0).endsWith("or choose Replace."),
                refusal.details().get(0));

        List<Path> opened = new ArrayList<>();
        Path design = folder.resolve("back.panel");
        Task.Work importing = FileWork.importing(
                exported, design, ImportOptions.DEFAULT, Map.of(ExchangeProblem.OUTPUT_EXISTS, REPLACE), opened::add);
        assertEquals("Imported back.panel", importing.run(Progress.NONE).headline());
        assertEquals(List.of(REPLACE), importing.run(Progress.NONE).choices());
        assertEquals(List.of(design), opened);
        assertEquals(
                kettle.content().allBlockBytes(),
                ExportSource.read(design).content().allBlockBytes());
    }

    @Test
    void aDamagedBackupIsRedAndNamed() throws IOException, DeployException, InputException {
        Path damaged = Files.writeString(folder.resolve("old.flash"), "not a backup");
        Notice notice = FileWork.importing(
                        damaged, folder.resolve("old.panel"), ImportOptions.DEFAULT, Map.of(), design -> {})
                .run(Progress.NONE);
        assertEquals(Theme.Role.ERROR, notice.tone());
        assertTrue(
                notice.details().get(0).startsWith("old.flash"),
                notice.details().get(0));
    }
}
