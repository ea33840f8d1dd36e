package org.panelwright.ui.start;

import java.time.Duration;
import java.util.List;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelGrid;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Raster;

/** A panel's key caps as they look when it is switched on. */
record Portrait(Machine machine) {
    private static final int GAP = 2;
    private static final int LARGEST_SCALE = 3;

    /** The caps at the largest scale that fits a box; a panel too large for that is thinned out. */
    Raster paint(int width, int height) {
        for (int scale = LARGEST_SCALE * height / 100; scale > 1; scale--) {
            Raster raster = paint(scale);
            if (raster.width() <= width && raster.height() <= height) {
                return centred(raster, width, height);
            }
        }
        return centred(paint(1), width, height);
    }

    private Raster paint(int scale) {
        Interpreter interpreter = new Interpreter(machine, event -> {});
        List<Raster> caps = machine.modules().stream()
                .map(module -> interpreter.shown(module.id()))
                .map(shown -> KeyCap.paint(
                        shown.face().bitmap(),
                        shown.module().part().lamp().light(shown.backlight().at(Duration.ZERO)),
                        scale,
                        shown.module().hasButton()))
                .toList();
        PanelGrid.Arrangement arrangement = PanelGrid.of(machine.modules())
                .arrange(caps.stream().map(Raster::size).toList(), GAP * scale);
        Raster raster = new Raster(arrangement.size());
        for (int i = 0; i < caps.size(); i++) {
            PanelGrid.Corner corner = arrangement.corners().get(i);
            raster.blit(caps.get(i), corner.x(), corner.y());
        }
        return raster;
    }

    private static Raster centred(Raster picture, int width, int height) {
        double step = Math.max(1, Math.max(picture.width() / (double) width, picture.height() / (double) height));
        int across = (int) (picture.width() / step);
        int down = (int) (picture.height() / step);
        Raster box = new Raster(width, height);
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                int pixel = picture.pixel((int) (x * step), (int) (y * step));
                box.fill((width - across) / 2 + x, (height - down) / 2 + y, 1, 1, pixel);
            }
        }
        return box;
    }
}
