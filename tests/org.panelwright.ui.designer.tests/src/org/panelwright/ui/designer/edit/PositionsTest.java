package org.panelwright.ui.designer.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.diagram.layout.LayoutFile;
import org.panelwright.diagram.layout.Point;
import org.panelwright.files.InputException;

class PositionsTest {
    private static final Point HERE = new Point(10, 20);

    @TempDir
    Path folder;

    private Path design;

    private Positions open(String layout) throws IOException {
        design = Files.writeString(folder.resolve("p.panel"), "state Old {}");
        if (!layout.isEmpty()) {
            Files.writeString(folder.resolve("p.layout"), layout);
        }
        return new Positions(() -> design);
    }

    private Map<String, Point> saved() throws InputException {
        return LayoutFile.read(LayoutFile.beside(design));
    }

    @Test
    void lookingAtADesignWritesNothing() throws IOException {
        open("").settle(Map.of("Old", HERE), Map.of());
        assertFalse(Files.exists(folder.resolve("p.layout")));
    }

    @Test
    void anOldNameKeepsItsPlaceUntilTheRenameIsSaved() throws IOException, InputException {
        Positions positions = open("panelwright layout 1\n10 20 Old\n");
        positions.settle(Map.of("New", HERE), Map.of("Old", "New"));
        assertEquals(Map.of("Old", HERE, "New", HERE), saved());
        Files.writeString(design, "state New {}");
        positions.add(Map.of());
        positions.settle(Map.of("New", HERE), Map.of());
        assertEquals(Map.of("New", HERE), saved());
    }

    @Test
    void positionsGoAlongWithSaveAs() throws IOException, InputException {
        Positions positions = open("panelwright layout 1\n10 20 Old\n");
        design = folder.resolve("copy.panel");
        positions.settle(Map.of("Old", HERE), Map.of());
        assertEquals(Map.of("Old", HERE), saved());
    }

    @Test
    void aDamagedFileIsReplacedOnlyWhenAsked() throws IOException, InputException {
        Positions positions = open("junk");
        positions.add(Map.of("Old", HERE));
        positions.settle(Map.of("Old", HERE), Map.of());
        assertTrue(positions.trouble().isPresent());
        assertEquals("junk", Files.readString(folder.resolve("p.layout")));
        positions.overwrite(Set.of("Old"));
        assertEquals(Optional.empty(), positions.trouble());
        assertEquals(Map.of("Old", HERE), saved());
    }
}
