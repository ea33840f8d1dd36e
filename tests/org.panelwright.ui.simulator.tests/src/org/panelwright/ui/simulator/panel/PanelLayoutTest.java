package org.panelwright.ui.simulator.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.files.Place;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.StateId;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Size;

class PanelLayoutTest {
    private static final Size FACE = new Size(36, 24);

    @ParameterizedTest
    @CsvSource({"1,380,200", "2,380,200", "2,1300,700", "9,380,200", "256,380,200", "256,1300,700"})
    void everyCapIsInSightApartFromTheOthersAndCanBeHit(int count, int width, int height) {
        PanelLayout layout = fit(count, width, height);
        Rectangle room = new Rectangle(0, 0, width, height);
        for (int i = 0; i < count; i++) {
            Rectangle cap = layout.caps().get(i);
            assertEquals(cap, room.intersection(cap));
            assertEquals(1, layout.caps().stream().filter(cap::intersects).count());
            assertEquals(OptionalInt.of(i), layout.at(cap.x + cap.width / 2, cap.y + cap.height / 2));
        }
    }

    @Test
    void capsGrowByWholePixels() {
        PanelLayout layout = fit(2, 380, 200);
        assertEquals(3, layout.scale());
        assertEquals(KeyCap.size(FACE, 3).width(), layout.caps().get(0).width);
        assertTrue(layout.captionHeight() > 0);
    }

    @Test
    void arrowsMoveAlongTheGridAndStopAtItsEdge() {
        PanelLayout fourAcross = fit(8, 800, 400);
        assertEquals(2, fourAcross.neighbour(1, 1, 0));
        assertEquals(5, fourAcross.neighbour(1, 0, 1));
        assertEquals(4, fourAcross.neighbour(4, -1, 0));
    }

    private static PanelLayout fit(int count, int width, int height) {
        List<PanelModule> modules = IntStream.range(0, count)
                .mapToObj(index -> new PanelModule(
                        new ModuleId(index),
                        "k" + index,
                        Part.LCD36X24,
                        true,
                        new StateId(0),
                        Optional.empty(),
                        List.of(),
                        Place.wholeFile(Path.of("a.panel"))))
                .toList();
        return PanelLayout.fit(modules, Collections.nCopies(count, FACE), new Size(width, height), 17);
    }
}
