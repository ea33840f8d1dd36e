package org.panelwright.ui.deploy.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelwright.compiler.DesignCompiler;

class MapRowTest {
    private final List<MapRow> rows = MapRow.all(new DesignCompiler()
            .compile(Path.of("a.panel").toAbsolutePath(), """
            panel A on s0205
            contrast 4
            switch left starts Idle
            switch right starts Idle
            state Idle { show text "A" on press left -> Spin }
            state Spin at 0x0040 {
              loop every 7ms { text "1" text "2" }
              backlight red blink off
              on press right -> Still
            }
            state Still at 0x0050 { show text "B" }
            """)
            .program()
            .orElseThrow());

    @Test
    void theSetupBlockComesFirst() {
        assertEquals("Setup: contrast 4", rows.get(0).states());
        assertEquals(1, rows.get(0).place().line());
    }

    @Test
    void aBlockIsDecodedAndLinkedToItsState() {
        MapRow first = at(0x40);
        assertEquals("Spin  1/2", first.states());
        assertEquals("0041", first.end());
        assertTrue(first.timers().endsWith("= 7ms"), first.timers());
        assertEquals("––––  0050", first.press());
        assertEquals("C3 03  red blink off", first.backlight());
        assertEquals(6, first.place().line());
        assertNotEquals(first.image(), at(0x41).image());
    }

    private MapRow at(int address) {
        return rows.stream()
                .filter(row -> row.address().value() == address)
                .findFirst()
                .orElseThrow();
    }
}
