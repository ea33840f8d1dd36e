package org.panelwright.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.diagram.layout.LayoutFile;
import org.panelwright.diagram.layout.Point;
import org.panelwright.files.InputException;

class LayoutFileTest {
    private static final Map<String, Point> CORNERS =
            Map.of("Idle", new Point(-12, 40), "Say(\"é b\", 2)", new Point(300, 0));
    private static final String WRITTEN = "panelwright layout 1\n-12 40 Idle\n300 0 Say(\"é b\", 2)\n";

    @TempDir
    Path folder;

    private Path file() {
        return LayoutFile.beside(folder.resolve("a.b.panel"));
    }

    @Test
    void positionsAreWrittenInOrderAndTheFileGoesWithTheLast() throws IOException, InputException {
        assertEquals(Map.of(), LayoutFile.read(file()));
        LayoutFile.update(file(), CORNERS);
        assertEquals(WRITTEN, Files.readString(folder.resolve("a.b.layout")));
        LayoutFile.update(file(), Map.of());
        assertFalse(Files.exists(file()));
    }

    @Test
    void itReadsTheSameHoweverAnEditorSavedIt() throws IOException, InputException {
        for (byte[] bytes : List.of(
                WRITTEN.getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + WRITTEN.replace("\n", " \r\n\r\n")).getBytes(StandardCharsets.UTF_8),
                WRITTEN.strip().replace('\n', '\r').getBytes(StandardCharsets.UTF_16))) {
            Files.write(file(), bytes);
            assertEquals(CORNERS, LayoutFile.read(file()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "panelwright layout 2\n",
                "{}",
                "panelwright layout 1\n<<<<<<< HEAD\n",
                "panelwright layout 1\n99999999999 0 A"
            })
    void oneThatCannotBeReadIsNotOverwritten(String content) throws IOException {
        Files.writeString(file(), content);
        InputException refusal = assertThrows(InputException.class, () -> LayoutFile.update(file(), CORNERS));
        assertEquals(
                content.lines().count(), refusal.diagnostics().get(0).place().line());
        assertThrows(InputException.class, () -> LayoutFile.update(file(), Map.of()));
        assertEquals(content, Files.readString(file()));
    }
}
