package org.panelwright.ui.simulator.scenarios;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Size;
import org.panelwright.scenario.Failure;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.ImageCache;
import org.panelwright.ui.simulator.widgets.Tools;

/** What was expected beside what was shown, in words or as the two pictures. */
final class FailurePane {
    private static final int WIDTH = 330;
    private static final int MARGIN = 10;

    private record Picture(Bitmap bitmap, int scale) {}

    private final Canvas canvas;
    private final ImageCache<Picture> images;
    private Optional<Failure> failure = Optional.empty();

    FailurePane(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        GridDataFactory.fillDefaults().hint(WIDTH, 1).applyTo(canvas);
        images = new ImageCache<>(
                canvas,
                (picture, density) -> KeyCap.glass(picture.bitmap, Colour.WHITE.rgb(), picture.scale * density));
        Theme.keepColours(canvas);
        Theme.follow(canvas, theme -> canvas.redraw());
        canvas.addPaintListener(event -> paint(event.gc));
        show(failure);
    }

    void show(Optional<Failure> next) {
        failure = next;
        Tools.setShown(canvas, next.isPresent());
        canvas.redraw();
    }

    private void paint(GC gc) {
        gc.setBackground(Theme.current().colour(Theme.Role.SURFACE));
        gc.fillRectangle(canvas.getClientArea());
        failure.ifPresent(shown -> {
            paintHalf(gc, 0, "Expected at line " + shown.place().line(), Theme.Role.SUCCESS, shown.expected());
            paintHalf(
                    gc,
                    1,
                    shown.source() == Failure.Source.VIRTUAL_KIT ? "Shown by the kit" : "Shown",
                    Theme.Role.ERROR,
                    shown.shown());
        });
    }

    private void paintHalf(GC gc, int half, String title, Theme.Role tone, String words) {
        int width = (WIDTH - 3 * MARGIN) / 2;
        int left = MARGIN + half * (width + MARGIN);
        int top = MARGIN + gc.getFontMetrics().getHeight();
        gc.setForeground(Theme.current().colour(tone));
        gc.drawString(title, left, MARGIN / 2, true);
        List<Bitmap> pictures = failure.orElseThrow().pictures();
        if (pictures.isEmpty()) {
            TextLayout text = new TextLayout(canvas.getDisplay());
            text.setFont(canvas.getFont());
            text.setText(words);
            text.setWidth(width);
            gc.setForeground(Theme.current().colour(Theme.Role.TEXT));
            text.draw(gc, left, top);
            text.dispose();
            return;
        }
        Size size = pictures.get(half).size();
        int scale = Math.max(
                1, Math.min(width / size.width(), (canvas.getClientArea().height - top - MARGIN / 2) / size.height()));
        Image image = images.get(new Picture(pictures.get(half), scale));
        gc.drawImage(
                image,
                0,
                0,
                size.width() * scale,
                size.height() * scale,
                left,
                top,
                Math.min(width, size.width() * scale),
                size.height() * scale);
    }
}
