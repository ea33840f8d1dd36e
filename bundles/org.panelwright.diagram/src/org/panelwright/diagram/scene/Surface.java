package org.panelwright.diagram.scene;

import java.util.List;
import java.util.function.Consumer;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Rgb;

/** What a scene is drawn on: a screen, an SVG file or a raster. Lengths are in the diagram's points. */
public interface Surface {
    /** How a line is drawn; {@code dashes} alternates the lengths of ink and gap, and is empty for a solid line. */
    record Pen(Rgb colour, double width, List<Double> dashes) {
        public static Pen solid(Rgb colour, double width) {
            return new Pen(colour, width, List.of());
        }

        /** The dashes as graphics libraries take them: null for a solid line. */
        public float[] pattern() {
            float[] pattern = new float[dashes.size()];
            for (int i = 0; i < pattern.length; i++) {
                pattern[i] = dashes.get(i).floatValue();
            }
            return dashes.isEmpty() ? null : pattern;
        }
    }

    /** Takes an outline piece by piece. */
    interface Tracer {
        void move(Point to);

        void line(Point to);

        void curve(Point control, Point to);
    }

    void fill(Box box, double radius, Rgb colour);

    void frame(Box box, double radius, Pen pen);

    void fill(Consumer<Tracer> outline, Rgb colour);

    void stroke(Consumer<Tracer> outline, Pen pen);

    /** One line, which starts at {@code left} and has its middle at that height. */
    void text(String text, Point left, TextStyle style, Rgb colour);

    /** A module's lit glass, stretched to the box. */
    void glass(Bitmap face, Rgb light, Box box);
}
