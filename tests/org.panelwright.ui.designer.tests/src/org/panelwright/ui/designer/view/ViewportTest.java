package org.panelwright.ui.designer.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;

class ViewportTest {
    private static final Box CANVAS = new Box(0, 0, 800, 600);

    @Test
    void zoomingKeepsWhatIsUnderThePointer() {
        Viewport view = new Viewport(0.5, -130, 75);
        Point pointer = new Point(333, 111);
        assertEquals(0, view.zoomed(2, pointer).toDiagram(pointer).distance(view.toDiagram(pointer)), 0.5);
    }

    @Test
    void fittingShrinksButNeverEnlarges() {
        assertEquals(0.25, Viewport.fitting(new Box(-50, 9, 3200, 100), CANVAS).zoom(), 0.001);
        assertEquals(
                new Box(350, 250, 100, 100),
                Viewport.fitting(new Box(7, 7, 100, 100), CANVAS).toPixels(new Box(7, 7, 100, 100)));
    }

    @Test
    void revealingScrollsNoFurtherThanNeeded() {
        assertEquals(new Viewport(1, 150, -20), Viewport.ORIGIN.revealing(new Box(900, -20, 50, 50), CANVAS));
        assertEquals(Viewport.ORIGIN, Viewport.ORIGIN.revealing(new Box(10, 10, 50, 50), CANVAS));
    }
}
