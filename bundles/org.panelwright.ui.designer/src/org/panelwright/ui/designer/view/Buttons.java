package org.panelwright.ui.designer.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.scene.Palette;
import org.panelwright.diagram.scene.Palette.Ink;
import org.panelwright.diagram.scene.Surface;
import org.panelwright.diagram.scene.TextStyle;

/** The bars of buttons that float over the canvas. Each has a key and a menu item too. */
public final class Buttons implements Stage.Layer {
    private static final double HEIGHT = 28;
    private static final double MARGIN = 10;
    private static final double PAD = 10;
    private static final double RADIUS = 7;

    /** A button, whose label may change. */
    public record Button(Supplier<String> label, String tip, Runnable action) {
        public Button(String label, String tip, Runnable action) {
            this(() -> label, tip, action);
        }
    }

    private final Stage stage;
    private final List<Button> top;
    private final List<Button> bottom;
    private Optional<Button> hovered = Optional.empty();

    /** One bar goes at the top left and the other at the bottom right. */
    public Buttons(Stage stage, List<Button> top, List<Button> bottom) {
        this.stage = stage;
        this.top = top;
        this.bottom = bottom;
    }

    /** Notes where the pointer is, and gives the button there. */
    public Optional<Button> hover(Point pixel) {
        Optional<Button> found = bars().stream()
                .flatMap(bar -> bar.entrySet().stream())
                .filter(entry -> entry.getValue().contains(pixel))
                .map(Map.Entry::getKey)
                .findFirst();
        if (!found.equals(hovered)) {
            hovered = found;
            stage.canvas().redraw();
        }
        return found;
    }

    /** The room that the bottom bar leaves free beside it. */
    public Box beside() {
        double taken = bottom.stream().mapToDouble(Buttons::width).sum();
        return new Box(
                MARGIN,
                stage.pixels().bottom() - MARGIN - HEIGHT,
                stage.pixels().width() - taken - 3 * MARGIN,
                HEIGHT);
    }

    @Override
    public void paint(Surface diagram, Surface pixels) {
        Palette palette = stage.palette();
        for (Map<Button, Box> bar : bars()) {
            Box whole = bar.values().stream().reduce(Box::union).orElseThrow();
            pixels.fill(whole.moved(0, 1).grown(1), RADIUS + 1, palette.of(Ink.SHADOW));
            pixels.fill(whole, RADIUS, palette.of(Ink.CARD));
            pixels.frame(whole.grown(-0.5), RADIUS, Surface.Pen.solid(palette.of(Ink.BORDER), 1));
            bar.forEach((button, box) -> {
                if (hovered.equals(Optional.of(button))) {
                    pixels.fill(box.grown(-3), RADIUS - 2, palette.tint(Ink.SELECTED, 0.16));
                }
                String label = button.label().get();
                pixels.text(
                        label,
                        box.centre().plus(-TextStyle.LABEL.width(label) / 2, 0),
                        TextStyle.LABEL,
                        palette.of(Ink.TEXT));
            });
        }
    }

    private List<Map<Button, Box>> bars() {
        return List.of(
                bar(top, new Point(MARGIN, MARGIN)), bar(bottom, new Point(beside().right() + MARGIN, beside().y())));
    }

    private static Map<Button, Box> bar(List<Button> buttons, Point corner) {
        Map<Button, Box> boxes = new LinkedHashMap<>();
        double x = corner.x();
        for (Button button : buttons) {
            boxes.put(button, new Box(x, corner.y(), width(button), HEIGHT));
            x += width(button);
        }
        return boxes;
    }

    /** A percentage is always given the room of three digits, so that the buttons stay under the pointer. */
    private static double width(Button button) {
        return Math.ceil(TextStyle.LABEL.width(button.label().get().replaceAll("\\d+", "000")) + 2 * PAD);
    }
}
