package org.panelwright.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.panelwright.pixels.Size;

/**
 * Where the modules of a panel sit, for whatever draws it.
 *
 * @param cells one for each module, in their order
 */
public record PanelGrid(List<PanelModule.Cell> cells) {
    private static final int SHORTEST_ROW = 4;

    /** The top left corner of a module, in pixels. */
    public record Corner(int x, int y) {}

    /** A corner for each module, and the size of the whole with a gap all round. */
    public record Arrangement(List<Corner> corners, Size size) {}

    /** Modules without a position fill the free cells row by row; a character display gets a row to itself. */
    public static PanelGrid of(List<PanelModule> modules) {
        Set<PanelModule.Cell> taken = modules.stream()
                .flatMap(module -> module.cell().stream())
                .collect(Collectors.toCollection(HashSet::new));
        int columns = Math.max(SHORTEST_ROW, (int) Math.ceil(Math.sqrt(2.0 * modules.size())));
        List<PanelModule.Cell> cells = new ArrayList<>();
        int next = 0;
        for (PanelModule module : modules) {
            if (module.cell().isPresent()) {
                cells.add(module.cell().get());
                continue;
            }
            boolean wide = module.part().showsCharacters();
            while (wide && next % columns != 0 || !taken.add(new PanelModule.Cell(next % columns, next / columns))) {
                next++;
            }
            cells.add(new PanelModule.Cell(next % columns, next / columns));
            next += wide ? columns : 1;
        }
        return new PanelGrid(List.copyOf(cells));
    }

    /** Lays out modules of the given sizes. One that is alone in its row may be wider than its column. */
    public Arrangement arrange(List<Size> sizes, int gap) {
        Map<Integer, Long> perRow =
                cells.stream().collect(Collectors.groupingBy(PanelModule.Cell::row, Collectors.counting()));
        int narrowest = sizes.stream().mapToInt(Size::width).min().orElse(0);
        TreeMap<Integer, Integer> widths = new TreeMap<>();
        TreeMap<Integer, Integer> heights = new TreeMap<>();
        for (int i = 0; i < cells.size(); i++) {
            PanelModule.Cell cell = cells.get(i);
            widths.merge(
                    cell.column(),
                    perRow.get(cell.row()) == 1 ? narrowest : sizes.get(i).width(),
                    Math::max);
            heights.merge(cell.row(), sizes.get(i).height(), Math::max);
        }
        List<Corner> corners = new ArrayList<>();
        int right = 0;
        int bottom = 0;
        for (int i = 0; i < cells.size(); i++) {
            PanelModule.Cell cell = cells.get(i);
            Size size = sizes.get(i);
            Corner corner = new Corner(
                    start(widths, cell.column(), gap) + Math.max(0, widths.get(cell.column()) - size.width()) / 2,
                    start(heights, cell.row(), gap) + (heights.get(cell.row()) - size.height()) / 2);
            corners.add(corner);
            right = Math.max(right, corner.x() + size.width());
            bottom = Math.max(bottom, corner.y() + size.height());
        }
        return new Arrangement(List.copyOf(corners), new Size(right + gap, bottom + gap));
    }

    /** An empty row or column takes only a gap. */
    private static int start(TreeMap<Integer, Integer> extents, int index, int gap) {
        return (index - extents.firstKey() + 1) * gap
                + extents.headMap(index).values().stream()
                        .mapToInt(extent -> extent)
                        .sum();
    }
}
