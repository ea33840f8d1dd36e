package org.panelwright.ui.designer.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Point;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.scene.Palette;
import org.panelwright.diagram.scene.Scene;
import org.panelwright.diagram.scene.Surface;

/** The canvas that shows a scene, and what part of it. Until the user moves the view, it keeps the scene fitted. */
public final class Stage {
    private static final double ZOOM_STEP = 1.25;
    private static final double MARGIN = 24;

    /** Room for the buttons that float at the top and the bottom. */
    private static final double BUTTON_ROOM = 24;

    /** A diagram that would have to be smaller than this to fit opens at its start instead. */
    private static final double SMALLEST_FIRST_ZOOM = 0.3;

    private static final double READABLE_ZOOM = 0.8;

    /** Something drawn over the scene, in the diagram's points or in the canvas's pixels. */
    public interface Layer {
        void paint(Surface diagram, Surface pixels);
    }

    private final Canvas canvas;
    private final Materials materials;
    private final Tiles tiles;
    private final List<Layer> layers = new ArrayList<>();
    private Optional<Scene> scene = Optional.empty();
    private Palette palette = Palette.LIGHT;
    private Viewport view = Viewport.ORIGIN;
    private boolean fitted = true;

    public Stage(Composite parent) {
        canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        materials = new Materials(parent.getDisplay());
        tiles = new Tiles(materials);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> keepFitted());
        canvas.addListener(SWT.Dispose, event -> {
            tiles.dispose();
            materials.dispose();
        });
    }

    public Canvas canvas() {
        return canvas;
    }

    public void add(Layer layer) {
        layers.add(layer);
    }

    public Optional<Scene> scene() {
        return scene;
    }

    public void show(Scene next) {
        scene = Optional.of(next);
        keepFitted();
        canvas.redraw();
    }

    public Palette palette() {
        return palette;
    }

    public void setPalette(Palette next) {
        palette = next;
        canvas.redraw();
    }

    public Viewport view() {
        return view;
    }

    public void setView(Viewport next) {
        view = next;
        hold();
        canvas.redraw();
    }

    /** Leaves the view as it is from now on, because the user is working in it. */
    public void hold() {
        fitted = false;
    }

    public boolean isFitted() {
        return fitted;
    }

    public Box pixels() {
        return new Box(0, 0, canvas.getClientArea().width, canvas.getClientArea().height);
    }

    public void fit() {
        scene.ifPresent(shown -> setView(Viewport.fitting(shown.bounds(), clear())));
    }

    /** Fits this scene and the ones that follow. */
    public void follow() {
        fitted = true;
    }

    public void zoom(double steps, Point pixel) {
        double wanted = view.zoom() * Math.pow(ZOOM_STEP, steps);
        // Life size is the sharpest, so a step does not jump over it.
        setView(view.zoomed((wanted - 1) * (view.zoom() - 1) < 0 ? 1 : wanted, pixel));
    }

    public void zoom(double steps) {
        zoom(steps, pixels().centre());
    }

    public void lifeSize() {
        setView(view.zoomed(1, pixels().centre()));
    }

    /** Scrolls a box into sight, and to the middle if none of it shows. */
    public void reveal(Box box) {
        Box shown = view.toPixels(box);
        if (pixels().width() > 0
                && !(pixels().contains(shown.corner())
                        && pixels().contains(new Point(shown.right(), shown.bottom())))) {
            setView(
                    shown.overlaps(pixels())
                            ? view.revealing(box, clear())
                            : Viewport.on(box.centre(), view.zoom(), clear()));
        }
    }

    /** As {@link #reveal}, but also zooms in if the box would be too small to read. */
    public void approach(Box box) {
        if (view.zoom() < READABLE_ZOOM / 2) {
            setView(Viewport.on(box.centre(), READABLE_ZOOM, clear()));
        }
        reveal(box);
    }

    private Box clear() {
        Box inner = pixels().grown(-MARGIN);
        return new Box(
                inner.x(),
                inner.y() + BUTTON_ROOM,
                Math.max(1, inner.width()),
                Math.max(1, inner.height() - 2 * BUTTON_ROOM));
    }

    private void keepFitted() {
        if (!fitted || scene.isEmpty()) {
            return;
        }
        Scene shown = scene.get();
        List<Card> cards = shown.diagram().cards();
        view = cards.isEmpty() ? Viewport.ORIGIN : Viewport.fitting(shown.bounds(), clear());
        if (view.zoom() < SMALLEST_FIRST_ZOOM && cards.size() > 20) {
            Card first = cards.stream()
                    .filter(card -> !card.starts().isEmpty())
                    .findFirst()
                    .orElse(cards.get(0));
            view = Viewport.on(shown.bounds().centre(), READABLE_ZOOM, clear())
                    .revealing(shown.bounds(), clear())
                    .revealing(shown.box(first), clear());
        }
    }

    private void paint(GC gc) {
        tiles.paint(gc, pixels(), scene, palette, view, canvas.getMonitor().getZoom() > 100);
        Surface diagram = new SwtSurface(gc, materials, view);
        Surface pixels = new SwtSurface(gc, materials, Viewport.ORIGIN);
        layers.forEach(layer -> layer.paint(diagram, pixels));
    }
}
