package org.panelwright.ui.simulator.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.panelwright.machine.PanelGrid;
import org.panelwright.machine.PanelModule;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Size;

/**
 * Where a panel's caps go in a view. A display pixel is a whole number of points, which keeps it crisp, unless the panel
 * is too large even at one point each and has to be shrunk.
 *
 * @param captionHeight the room under each cap for its name and state; 0 when there is none
 */
record PanelLayout(int scale, int captionHeight, Rectangle plate, List<Rectangle> caps) {
    private static final int LARGEST_SCALE = 8;
    private static final int MARGIN = 4;

    /** @param lineHeight of a caption's text */
    static PanelLayout fit(List<PanelModule> modules, List<Size> faces, Size room, int lineHeight) {
        PanelGrid grid = PanelGrid.of(modules);
        Size inner = new Size(Math.max(1, room.width() - 2 * MARGIN), Math.max(1, room.height() - 2 * MARGIN));
        for (int scale = LARGEST_SCALE; scale >= 1; scale--) {
            // Large caps give way to captions, and captions give way to legible caps.
            int fewestLines = Math.max(0, Math.min(2, scale - 2));
            for (int lines = scale == 1 ? 0 : 2; lines >= fewestLines; lines--) {
                int caption = lines == 0 ? 0 : lines * lineHeight + MARGIN;
                PanelGrid.Arrangement tried = arrange(grid, faces, scale, caption);
                if (inner.holds(tried.size())) {
                    return centre(tried, faces, scale, caption, 1, room);
                }
            }
        }
        PanelGrid.Arrangement smallest = arrange(grid, faces, 1, 0);
        double shrink = Math.min(
                (double) inner.width() / smallest.size().width(),
                (double) inner.height() / smallest.size().height());
        return centre(smallest, faces, 1, 0, shrink, room);
    }

    /** The cap under a point. */
    OptionalInt at(int x, int y) {
        return IntStream.range(0, caps.size())
                .filter(index -> caps.get(index).contains(x, y))
                .findFirst();
    }

    /** The nearest cap in a direction, for the arrow keys; the same one at the panel's edge. */
    int neighbour(int from, int right, int down) {
        Point origin = Geometry.centerPoint(caps.get(from));
        int best = from;
        int bestCost = Integer.MAX_VALUE;
        for (int i = 0; i < caps.size(); i++) {
            Point way = Geometry.subtract(Geometry.centerPoint(caps.get(i)), origin);
            int ahead = way.x * right + way.y * down;
            int cost = ahead + 4 * Math.abs(way.x * down + way.y * right);
            if (ahead > 1 && cost < bestCost) {
                best = i;
                bestCost = cost;
            }
        }
        return best;
    }

    private static PanelGrid.Arrangement arrange(PanelGrid grid, List<Size> faces, int scale, int caption) {
        List<Size> sizes = faces.stream()
                .map(face -> KeyCap.size(face, scale))
                .map(cap -> new Size(cap.width(), cap.height() + caption))
                .toList();
        return grid.arrange(sizes, 4 + 3 * scale);
    }

    private static PanelLayout centre(
            PanelGrid.Arrangement arrangement, List<Size> faces, int scale, int caption, double shrink, Size room) {
        int width = (int) (arrangement.size().width() * shrink);
        int height = (int) (arrangement.size().height() * shrink);
        Rectangle plate = new Rectangle((room.width() - width) / 2, (room.height() - height) / 2, width, height);
        List<Rectangle> caps = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            PanelGrid.Corner corner = arrangement.corners().get(i);
            Size cap = KeyCap.size(faces.get(i), scale);
            caps.add(new Rectangle(
                    plate.x + (int) (corner.x() * shrink),
                    plate.y + (int) (corner.y() * shrink),
                    Math.max(1, (int) (cap.width() * shrink)),
                    Math.max(1, (int) (cap.height() * shrink))));
        }
        return new PanelLayout(scale, caption, plate, List.copyOf(caps));
    }
}
