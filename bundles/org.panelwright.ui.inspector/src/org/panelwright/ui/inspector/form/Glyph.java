package org.panelwright.ui.inspector.form;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;

/** Small line drawings for buttons: polylines on a grid of 16, each point two hexadecimal digits. A star fills one. */
public enum Glyph {
    PLUS("838d 38d8"),
    CLOSE("44cc c44c"),
    TRASH("34d4 6462a2a4 445ebec4 777b 979b"),
    COPY("55d5dd5d55 2b22b2"),
    UP("8d83 4783c7"),
    DOWN("838d 498dc9"),
    LEFT("d838 74387c"),
    RIGHT("38d8 94d89c"),
    DROP("578ab7"),
    PLAY("*43d84d"),
    STOP("*44c4cc4c"),
    FOLDER("236385e5ed2d23"),
    SOURCE("54185c b4f8bc 937d"),
    PANEL("14f4fc1c14 *46767a4a *96c6ca9a"),
    MORE("*27474929 *77979979 *c7e7e9c9"),
    PENCIL("2e3ab2e56d2e 94c7"),
    ERASER("6d2992e78d6d 56ab 8ded"),
    LINE("2ee2"),
    RECTANGLE("23e3ed2d23"),
    BLOCK("*23e3ed2d"),
    FILL("72d87e1872 *18d87e ebee"),
    TEXT("3533d3d5 838e 6eae"),
    STAR("81a6f6b9ce8b4e59166681"),
    SHIFT("818f 18f8 6381a3 6d8fad 36183a d6f8da"),
    INVERT("22e2ee2e22 *e2ee2e"),
    ONION("15a5ad1d15 5552e2eaaa"),
    UNDO("522659 26b6e9ebbe6e"),
    REDO("b2e6b9 e656292b5eae"),
    SWITCH("32d2e3edde3e2d2332 55b5ba5a55"),
    DISPLAY("14f4fc1c14 47c7 4999");

    public static final int SIZE = 16;

    private final String paths;

    Glyph(String paths) {
        this.paths = paths;
    }

    /** Draws in the foreground colour. */
    public void draw(GC gc, int left, int top) {
        gc.setBackground(gc.getForeground());
        for (String path : paths.split(" ")) {
            String digits = path.replace("*", "");
            int[] points = IntStream.range(0, digits.length())
                    .map(i -> Character.digit(digits.charAt(i), 16) + (i % 2 == 0 ? left : top))
                    .toArray();
            if (path.startsWith("*")) {
                gc.fillPolygon(points);
            } else {
                gc.drawPolyline(points);
            }
        }
    }
}
