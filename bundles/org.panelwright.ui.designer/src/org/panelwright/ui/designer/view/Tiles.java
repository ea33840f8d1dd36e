package org.panelwright.ui.designer.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Transform;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.scene.Palette;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.diagram.scene.Surface;

/** A scene drawn once into squares at one zoom, so that panning only copies pixels. */
final class Tiles {
    private static final int SIDE = 256;
    private static final int SPARE = 96;
    private static final double DOT_PITCH = 24;
    private static final double CLOSEST_DOTS = 18;
    private static final double SMALLEST_DETAILED_ZOOM = 0.16;

    private record Position(int column, int row) {}

    private record Content(Optional<Scene> scene, Palette palette, double zoom) {}

    /** A tile is drawn as a pattern, because GTK's drawImage copies all of an image's pixels each time. */
    private record Tile(Image image, Pattern pattern) {
        void dispose() {
            pattern.dispose();
            image.dispose();
        }
    }

    private final Materials materials;
    private final Map<Position, Tile> images = new LinkedHashMap<>(16, 0.75f, true);
    private Content content;

    Tiles(Materials materials) {
        this.materials = materials;
    }

    /**
     * The first frame of anything new is drawn straight to the screen: while zooming or dragging, it is the only one.
     *
     * @param dense the screen has more than one pixel to a point, which GTK's images lack, so no tiles are used
     */
    void paint(GC gc, Box canvas, Optional<Scene> scene, Palette palette, Viewport view, boolean dense) {
        Content wanted = new Content(scene, palette, view.zoom());
        if (dense || !wanted.equals(content)) {
            dispose();
            content = wanted;
            draw(gc, view, canvas);
            return;
        }
        Transform shift = new Transform(gc.getDevice());
        int shown = 0;
        for (int row = Math.floorDiv(view.top(), SIDE); row * SIDE < view.top() + canvas.height(); row++) {
            for (int column = Math.floorDiv(view.left(), SIDE);
                    column * SIDE < view.left() + canvas.width();
                    column++) {
                Tile tile =
                        images.computeIfAbsent(new Position(column, row), position -> tile(gc.getDevice(), position));

                shift.setElements(1, 0, 0, 1, column * SIDE - view.left(), row * SIDE - view.top());
                gc.setTransform(shift);
                gc.setBackgroundPattern(tile.pattern());
                gc.fillRectangle(0, 0, SIDE, SIDE);
                shown++;
            }
        }
        gc.setBackgroundPattern(null);
        gc.setTransform(null);
        shift.dispose();
        while (images.size() > shown + SPARE) {
            images.remove(images.keySet().iterator().next()).dispose();
        }
    }

    private Tile tile(Device device, Position position) {
        Image image = new Image(device, SIDE, SIDE);
        GC gc = new GC(image);
        draw(
                gc,
                new Viewport(content.zoom(), position.column() * SIDE, position.row() * SIDE),
                new Box(0, 0, SIDE, SIDE));
        gc.dispose();
        return new Tile(image, new Pattern(device, image));
    }

    private void draw(GC gc, Viewport view, Box pixels) {
        gc.setBackground(SwtSurface.colour(content.palette().of(Palette.Ink.CANVAS)));
        gc.fillRectangle(0, 0, (int) pixels.width(), (int) pixels.height());
        double pitch = DOT_PITCH * view.zoom();
        while (pitch < CLOSEST_DOTS) {
            pitch *= 2;
        }
        gc.setBackground(SwtSurface.colour(content.palette().of(Palette.Ink.DOTS)));
        for (double y = Math.floor(view.top() / pitch) * pitch - view.top(); y < pixels.height(); y += pitch) {
            for (double x = Math.floor(view.left() / pitch) * pitch - view.left(); x < pixels.width(); x += pitch) {
                gc.fillRectangle((int) Math.round(x), (int) Math.round(y), 1, 1);
            }
        }
        Surface surface = new SwtSurface(gc, materials, view);
        content.scene().ifPresent(scene -> {
            if (view.zoom() < SMALLEST_DETAILED_ZOOM) {
                scene.sketch(surface, content.palette(), view.toDiagram(pixels));
            } else {
                scene.paint(surface, content.palette(), view.toDiagram(pixels));
            }
        });
    }

    void dispose() {
        images.values().forEach(Tile::dispose);
        images.clear();
    }
}
