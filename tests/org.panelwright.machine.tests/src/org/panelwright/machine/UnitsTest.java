package org.panelwright.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelwright.files.Place;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({"250ms, 250000", "1.5s, 1500000", "2min, 120000000", "0.5ms, 500", "90s, 90000000", "1.001s, 1001000"})
    void durationsReadAndWriteTheSameNotation(String text, long microseconds) {
        assertEquals(Duration.ofNanos(microseconds * 1000), Durations.parse(text));
        assertEquals(text, Durations.describe(Durations.parse(text)));
    }

    @Test
    void eachLampOffersTheColoursThatItHas() {
        assertEquals(
                List.of(8, 4, 64),
                Stream.of(Lamp.RGB, Lamp.BICOLOUR, Lamp.RGB_LEVELS)
                        .map(lamp -> lamp.palette().size())
                        .toList());
    }

    @Test
    void eitherBitLightsAnLedOfTheSmallModule() {
        assertEquals(new Rgb(255, 0, 255), Lamp.RGB.light(new BacklightCode(0b01_00_10_11)));
        assertEquals(new Rgb(85, 0, 170), Lamp.RGB_LEVELS.light(new BacklightCode(0b01_00_10_11)));
    }

    @Test
    void modulesWithoutAPositionGoRoundThoseThatHaveOne() {
        PanelGrid grid = PanelGrid.of(List.of(
                module(Part.LCD64X32, Optional.empty()),
                module(Part.LCD64X32, Optional.of(new PanelModule.Cell(0, 0))),
                module(Part.CHAR16X2, Optional.empty())));
        assertEquals(
                List.of(new PanelModule.Cell(1, 0), new PanelModule.Cell(0, 0), new PanelModule.Cell(0, 1)),
                grid.cells());
        PanelGrid.Arrangement arranged = grid.arrange(List.of(new Size(10, 8), new Size(10, 8), new Size(40, 6)), 2);
        assertEquals(
                List.of(new PanelGrid.Corner(14, 2), new PanelGrid.Corner(2, 2), new PanelGrid.Corner(2, 12)),
                arranged.corners());
        assertEquals(new Size(44, 20), arranged.size());
    }

    private static PanelModule module(Part part, Optional<PanelModule.Cell> cell) {
        return new PanelModule(
                new ModuleId(0), "m", part, true, new StateId(0), cell, List.of(), Place.wholeFile(Path.of("p")));
    }
}
