package org.panelwright.ui.simulator.panel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.State;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.run.Key;
import org.panelwright.ui.simulator.widgets.ImageCache;

/** Draws the panel, and repaints only the caps that have changed. */
final class PanelCanvas {
    private static final int SHADOW_ALPHA = 45;
    private static final int OPAQUE = 255;

    private record Cap(Bitmap face, Rgb light, int scale, boolean button) {}

    private final Canvas canvas;
    private final ImageCache<Cap> images;
    private List<Key> keys = List.of();
    private Optional<PanelLayout> layout = Optional.empty();
    private String message = "";
    private OptionalInt cursor = OptionalInt.empty();

    PanelCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        images = new ImageCache<>(
                canvas, (cap, density) -> KeyCap.paint(cap.face, cap.light, cap.scale * density, cap.button));
        Theme.keepColours(canvas);
        Theme.follow(canvas, theme -> canvas.redraw());
        canvas.addListener(SWT.Resize, event -> layout = Optional.empty());
        canvas.addPaintListener(event -> paint(event.gc, new Rectangle(event.x, event.y, event.width, event.height)));
    }

    Canvas control() {
        return canvas;
    }

    List<Key> keys() {
        return keys;
    }

    /** @param otherwise what to say when there are no keys */
    void show(List<Key> next, String otherwise) {
        List<Key> before = keys;
        keys = next;
        if (layout.isEmpty() || !message.equals(otherwise) || !modules(before).equals(modules(next))) {
            message = otherwise;
            layout = Optional.empty();
            canvas.redraw();
            return;
        }
        for (int i = 0; i < next.size(); i++) {
            if (!next.get(i).equals(before.get(i))) {
                Rectangle area = surroundings(i);
                canvas.redraw(area.x, area.y, area.width, area.height, false);
            }
        }
    }

    /** Rings the cap that Space would press. */
    void showCursor(OptionalInt index) {
        cursor = index;
        canvas.redraw();
    }

    PanelLayout layout() {
        if (layout.isEmpty()) {
            Rectangle area = canvas.getClientArea();
            GC gc = new GC(canvas);
            int lineHeight = gc.getFontMetrics().getHeight();
            gc.dispose();
            List<Size> faces = keys.stream().map(key -> key.face().size()).toList();
            layout = Optional.of(
                    keys.isEmpty()
                            ? new PanelLayout(1, 0, area, List.of())
                            : PanelLayout.fit(modules(keys), faces, new Size(area.width, area.height), lineHeight));
        }
        return layout.get();
    }

    private static List<PanelModule> modules(List<Key> keys) {
        return keys.stream().map(Key::module).toList();
    }

    private Rectangle surroundings(int index) {
        Rectangle cap = layout().caps().get(index);
        int edge = 3 + 2 * layout().scale();
        return new Rectangle(
                cap.x - edge, cap.y - edge, cap.width + 2 * edge, cap.height + layout().captionHeight() + 2 * edge);
    }

    private void paint(GC gc, Rectangle damage) {
        Theme theme = Theme.current();
        gc.setBackground(theme.colour(Theme.Role.BACKGROUND));
        gc.fillRectangle(damage);
        if (keys.isEmpty()) {
            paintMessage(gc, theme);
            return;
        }
        gc.setAntialias(SWT.ON);
        Rectangle plate = layout().plate();
        gc.setBackground(theme.pick(0xE6E9EF, 0x363B46));
        gc.fillRoundRectangle(plate.x, plate.y, plate.width, plate.height, 16, 16);
        gc.setForeground(theme.pick(0xCDD2DB, 0x484F5D));
        gc.drawRoundRectangle(plate.x, plate.y, plate.width - 1, plate.height - 1, 16, 16);
        for (int i = 0; i < keys.size(); i++) {
            if (surroundings(i).intersects(damage)) {
                paintCap(gc, theme, i);
                paintCaption(gc, theme, i);
            }
        }
    }

    private void paintMessage(GC gc, Theme theme) {
        Rectangle area = canvas.getClientArea();
        TextLayout text = new TextLayout(canvas.getDisplay());
        text.setFont(canvas.getFont());
        text.setText(message);
        text.setAlignment(SWT.CENTER);
        text.setWidth(Math.max(1, area.width - 32));
        gc.setForeground(theme.colour(Theme.Role.MUTED));
        text.draw(gc, 16, (area.height - text.getBounds().height) / 2);
        text.dispose();
    }

    private void paintCap(GC gc, Theme theme, int index) {
        Key key = keys.get(index);
        Rectangle cap = layout().caps().get(index);
        int scale = layout().scale();
        boolean button = key.module().hasButton();
        int round = Math.min(10 * scale, cap.height / 3);
        int top = cap.y + (key.down() ? scale : 0);
        if (button && !key.down()) {
            shade(gc, new Rectangle(cap.x, cap.y + scale, cap.width, cap.height), round);
        }
        Image image = images.get(new Cap(key.face(), key.light(), scale, button));
        Rectangle whole = image.getBounds();
        gc.setInterpolation(whole.width == cap.width ? SWT.DEFAULT : SWT.HIGH);
        gc.drawImage(image, 0, 0, whole.width, whole.height, cap.x, top, cap.width, cap.height);
        if (key.down()) {
            shade(gc, new Rectangle(cap.x, top, cap.width, cap.height), round);
        }
        if (key.down() || cursor.equals(OptionalInt.of(index))) {
            gc.setForeground(theme.colour(Theme.Role.ACCENT));
            gc.setLineWidth(2);
            gc.drawRoundRectangle(cap.x - 2, top - 2, cap.width + 4, cap.height + 4, round + 4, round + 4);
            gc.setLineWidth(0);
        }
    }

    private static void shade(GC gc, Rectangle area, int round) {
        gc.setBackground(gc.getDevice().getSystemColor(SWT.COLOR_BLACK));
        gc.setAlpha(SHADOW_ALPHA);
        gc.fillRoundRectangle(area.x, area.y, area.width, area.height, round, round);
        gc.setAlpha(OPAQUE);
    }

    private void paintCaption(GC gc, Theme theme, int index) {
        if (layout().captionHeight() == 0) {
            return;
        }
        Key key = keys.get(index);
        Rectangle cap = layout().caps().get(index);
        int lineHeight = gc.getFontMetrics().getHeight();
        int top = cap.y + cap.height + layout().scale() + 3;
        gc.setForeground(theme.colour(Theme.Role.TEXT));
        paintCentred(gc, key.state().map(State::name).orElse("?"), cap, top);
        if (layout().captionHeight() >= 2 * lineHeight) {
            gc.setForeground(theme.colour(Theme.Role.MUTED));
            String hint = PanelInput.shortcut(keys, index)
                    .map(letter -> "  [" + letter + "]")
                    .orElse("");
            paintCentred(gc, key.module().name() + hint, cap, top + lineHeight);
        }
    }

    /** What does not fit is cut from the front, since the end of a menu's path says most. */
    private static void paintCentred(GC gc, String words, Rectangle cap, int top) {
        String shown = words;
        for (int cut = Math.max(1, words.length() - cap.width / 3);
                cut < words.length() && gc.stringExtent(shown).x > cap.width;
                cut++) {
            shown = "…" + words.substring(cut);
        }
        gc.drawString(shown, cap.x + (cap.width - gc.stringExtent(shown).x) / 2, top, true);
    }
}
