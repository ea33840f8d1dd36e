package org.panelwright.authoring.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelwright.authoring.drawing.Sketch.Tool;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

class SketchTest {
    private Sketch sketch = new Sketch(Bitmap.blank(new Size(5, 4)));

    private void drag(Tool tool, boolean erase, int... points) {
        sketch.take(tool);
        sketch.press(new Dot(points[0], points[1]), erase);
        for (int i = 2; i < points.length; i += 2) {
            sketch.move(new Dot(points[i], points[i + 1]));
        }
        sketch.release();
    }

    private void shows(String rows) {
        assertEquals(rows, String.join(" ", sketch.shown().rows()));
    }

    @Test
    void aQuickPencilLeavesNoGapsAndIsOneUndoStep() {
        drag(Tool.PENCIL, false, 0, 0, 3, 3, 9, 3);
        shows("#.... .#... ..#.. ...##");
        drag(Tool.ERASER, false, 1, 1);
        shows("#.... ..... ..#.. ...##");
        sketch.undo();
        sketch.undo();
        shows("..... ..... ..... .....");
        assertFalse(sketch.canUndo());
        sketch.redo();
        shows("#.... .#... ..#.. ...##");
        sketch.change(Bitmap::inverted);
        shows(".#### #.### ##.## ###..");
        assertFalse(sketch.canRedo());
    }

    @Test
    void shapesFollowThePointerAndLeaveOnlyTheLast() {
        drag(Tool.RECTANGLE, false, 4, 3, 0, 0, 1, 1);
        shows("..... .#### .#..# .####");
        drag(Tool.BLOCK, true, 3, 0, 8, 2);
        shows("..... .##.. .#... .####");
        drag(Tool.LINE, false, 0, 0, 0, 3, 4, 0);
        shows("##### .##.. .#... .####");
    }

    @Test
    void aLineIsTheSameFromEitherEnd() {
        Bitmap blank = Bitmap.blank(new Size(9, 9));
        for (int i = 0; i < 81; i++) {
            Dot end = new Dot(i % 9, i / 9);
            assertEquals(Strokes.line(blank, new Dot(2, 3), end, true), Strokes.line(blank, end, new Dot(2, 3), true));
        }
    }

    @Test
    void fillStopsAtADiagonal() {
        drag(Tool.LINE, false, 0, 0, 3, 3);
        drag(Tool.FILL, false, 0, 3);
        shows("#.... ##... ###.. ####.");
        drag(Tool.FILL, false, -1, 0);
        sketch.undo();
        shows("#.... .#... ..#.. ...#.");
    }

    @Test
    void shiftingWrapsRound() {
        sketch = new Sketch(Bitmap.fromRows(List.of("#..", "..#")));
        drag(Tool.SHIFT, false, 0, 0, 1, -1);
        shows("#.. .#.");
    }

    @Test
    void aStampHoversUntilItIsPrinted() {
        sketch.setStamp(Bitmap.fromRows(List.of("###", ".#.")));
        sketch.take(Tool.ICON);
        sketch.move(new Dot(1, 1));
        shows("###.. .#... ..... .....");
        assertEquals(Bitmap.blank(new Size(5, 4)), sketch.settled());
        drag(Tool.ICON, false, 4, 3);
        shows("..... ..... ...## ....#");
    }
}
