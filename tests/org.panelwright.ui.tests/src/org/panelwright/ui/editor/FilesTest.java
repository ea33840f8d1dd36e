package org.panelwright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panelwright.ui.app.RunningWorkbench.ask;
import static org.panelwright.ui.app.RunningWorkbench.await;
import static org.panelwright.ui.app.RunningWorkbench.compiled;
import static org.panelwright.ui.app.RunningWorkbench.open;
import static org.panelwright.ui.app.RunningWorkbench.page;
import static org.panelwright.ui.app.RunningWorkbench.press;
import static org.panelwright.ui.app.RunningWorkbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.files.Replacement;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.app.RunningWorkbench;

/** The editor and the disk. */
@ExtendWith(RunningWorkbench.class)
class FilesTest {
    private static final String DESIGN = """
            panel P on s0205
            switch left starts A
            switch right starts A
            final state A { show text "70°C" }
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void replace(OpenDesign design, String old, String text) {
        ui(() -> design.apply(List.of(new Replacement(design.document().get().indexOf(old), old.length(), text))));
    }

    private static boolean save() {
        return page().saveEditor(page().getActiveEditor(), false);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "UTF-32LE,true", "windows-1252,false"})
    void aFileKeepsItsEncodingMarkAndLineEnds(String encoding, boolean marked) throws IOException {
        String content = (marked ? "\uFEFF" : "") + DESIGN.replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("a.panel"), content.getBytes(encoding));
        OpenDesign design = open(file);
        assertEquals(List.of(), compiled(design).compilation().diagnostics());
        replace(design, "70", "71");
        ui(FilesTest::save);
        assertArrayEquals(content.replace("70°", "71°").getBytes(encoding), Files.readAllBytes(file));
        assertArrayEquals(new String[] {"a.panel"}, folder.toFile().list());
    }

    @Test
    void aChangedImageOrImportIsCompiledAgain() throws IOException {
        Path library = write("lib.panel", "picture Dot = image \"dot.png\"\n");
        OpenDesign design = open(write("a.panel", DESIGN.replace("text \"70°C\"", "Dot") + "import \"lib.panel\"\n"));
        assertTrue(compiled(design).compilation().hasErrors());

        Raster dot = new Raster(36, 24);
        dot.fill(2, 2, 8, 8, Rgb.of(0));
        Files.write(folder.resolve("dot.png"), dot.png());
        await("the image", () -> !design.latest().orElseThrow().compilation().hasErrors());

        Files.writeString(library, "picture Other = text \"X\"\n");
        await("the import", () -> design.latest().orElseThrow().compilation().hasErrors());
    }

    @Test
    void aCleanEditorFollowsTheDisk() throws IOException {
        OpenDesign design = open(write("a.panel", DESIGN));
        write("a.panel", DESIGN + "// more\n");
        await("the new text", () -> design.document().get().endsWith("// more\n"));
        assertFalse(ask(() -> page().getActiveEditor().isDirty()));
        replace(design, "70", "71");
        assertTrue(ask(() -> page().getActiveEditor().isDirty()));
    }

    @Test
    void savingOverAnotherProgramsChangeAsksFirst() throws IOException {
        OpenDesign design = open(write("a.panel", DESIGN));
        replace(design, "70", "71");
        Path file = write("a.panel", "// theirs\n");
        ui(() -> Display.getCurrent().asyncExec(FilesTest::save));
        press("Cancel");
        assertEquals("// theirs\n", Files.readString(file));
        ui(() -> Display.getCurrent().asyncExec(FilesTest::save));
        press("Overwrite");
        await("the save", () -> !page().getActiveEditor().isDirty());
        assertEquals(DESIGN.replace("70°", "71°"), Files.readString(file));
    }

    @Test
    void aDeletedFileCanBeSavedAgain() throws IOException {
        Path file = write("a.panel", DESIGN);
        open(file);
        Files.delete(file);
        await("the editor to notice", () -> page().getActiveEditor().isDirty());
        ui(FilesTest::save);
        assertEquals(DESIGN, Files.readString(file));
    }

    @Test
    void saveAsMovesTheEditorAndLeavesTheOriginal() throws IOException {
        Path original = write("a.panel", DESIGN);
        OpenDesign design = open(original);
        replace(design, "70", "71");
        ui(() -> ((PanelEditor) page().getActiveEditor()).saveAs(folder.resolve("b.panel")));
        assertFalse(ask(() -> page().getActiveEditor().isDirty()));
        replace(design, "71", "72");
        assertEquals(
                folder.resolve("b.panel"),
                compiled(design).compilation().inputs().iterator().next());
        ui(FilesTest::save);
        assertEquals(DESIGN, Files.readString(original));
        assertEquals(DESIGN.replace("70°", "72°"), Files.readString(folder.resolve("b.panel")));
    }

    @Test
    void aFileThatIsNotTextGetsAMessageAndNoEditor() throws IOException {
        Path file = Files.write(folder.resolve("a.panel"), new Raster(4, 4).png());
        ui(() -> Display.getCurrent().asyncExec(() -> Designs.open(page(), file)));
        await(
                "the message",
                () -> RunningWorkbench.all(org.eclipse.swt.widgets.Label.class)
                        .anyMatch(label -> label.getText().contains("as plain text")));
        press("OK");
        assertNull(ask(() -> page().findEditor(new DesignInput(file))));
    }
}
