package org.panelwright.cli.editing;

import java.util.List;
import java.util.stream.IntStream;
import org.panelwright.cli.editing.Canvas.Pen;
import org.panelwright.cli.editing.Canvas.Plain;
import org.panelwright.machine.Face;
import org.panelwright.machine.PanelGrid;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.run.Interpreter;
import org.panelwright.machine.run.Shown;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.KeyCap;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;

/** Draws a panel's modules in frames, as large as the room allows. */
final class PanelPicture {
    /** How many pixels a character holds. */
    private enum Density {
        HALF_BLOCKS(1, 2),
        BRAILLE(2, 4),
        LIGHT_ONLY(3, 64);

        private final int across;
        private final int down;

        Density(int across, int down) {
            this.across = across;
            this.down = down;
        }
    }

    private static final int BRAILLE_BLANK = 0x2800;
    /** The bit of each dot of a braille character, row by row. */
    private static final int[] BRAILLE_DOTS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

    private final Interpreter panel;
    private final List<PanelModule> modules;
    private Density density;
    private List<PanelGrid.Corner> corners;
    private int height;

    PanelPicture(Interpreter panel, int columns, int rows) {
        this.panel = panel;
        modules = panel.machine().modules();
        for (Density each : Density.values()) {
            density = each;
            int perRow = Math.max(
                    1,
                    columns
                            / modules.stream()
                                    .mapToInt(module -> frameSize(module).width())
                                    .max()
                                    .orElseThrow());
            PanelGrid flowed = new PanelGrid(IntStream.range(0, modules.size())
                    .mapToObj(i -> new PanelModule.Cell(i % perRow, i / perRow))
                    .toList());
            if (fits(PanelGrid.of(modules), columns, rows) || fits(flowed, columns, rows)) {
                break;
            }
        }
    }

    private boolean fits(PanelGrid grid, int columns, int rows) {
        PanelGrid.Arrangement arrangement =
                grid.arrange(modules.stream().map(this::frameSize).toList(), 0);
        corners = arrangement.corners();
        height = arrangement.size().height();
        return arrangement.size().width() <= columns && height <= rows;
    }

    int height() {
        return height;
    }

    private Size glassSize(PanelModule module) {
        Size size = module.part().size();
        return module.part().showsCharacters()
                ? size
                : new Size(
                        (size.width() + density.across - 1) / density.across,
                        (size.height() + density.down - 1) / density.down);
    }

    /** With its border, and a column to part it from the next. */
    private Size frameSize(PanelModule module) {
        return new Size(glassSize(module).width() + 3, glassSize(module).height() + 2);
    }

    /** @param key what presses the module, or nothing */
    void draw(Canvas canvas, int panelTop, PanelModule module, String key, Pen border) {
        Shown shown = panel.shown(module.id());
        int left = corners.get(module.id().index()).x() + 1;
        int top = corners.get(module.id().index()).y() + panelTop;
        Size glass = glassSize(module);
        canvas.write(left, top, "╭" + "─".repeat(glass.width()) + "╮", border);
        canvas.write(left, top + glass.height() + 1, "╰" + "─".repeat(glass.width()) + "╯", border);
        canvas.write(
                left + 1,
                top,
                caption(key.isEmpty() ? module.name() : "[" + key + "] " + module.name(), glass.width()),
                border == Plain.FAINT ? Plain.NORMAL : border);
        canvas.write(left + 1, top + glass.height() + 1, caption(shown.state().name(), glass.width()), Plain.BOLD);
        Rgb light = module.part().lamp().light(shown.backlight().at(panel.now()));
        Raster sample = KeyCap.glass(Bitmap.of(new Size(2, 1), (x, y) -> x == 0), light, 1);
        Pen pen = new Canvas.Coloured(Rgb.of(sample.pixel(0, 0) & 0xFFFFFF), Rgb.of(sample.pixel(1, 0) & 0xFFFFFF));
        for (int row = 0; row < glass.height(); row++) {
            canvas.write(left, top + 1 + row, "│", border);
            canvas.write(left + 1, top + 1 + row, line(shown.face(), row, glass.width()), pen);
            canvas.write(left + 1 + glass.width(), top + 1 + row, "│", border);
        }
    }

    private static String caption(String text, int width) {
        return " " + (text.length() <= width - 2 ? text : "…" + text.substring(text.length() - width + 3)) + " ";
    }

    private String line(Face face, int row, int width) {
        if (face instanceof Face.Characters characters) {
            return characters.lines().get(row);
        }
        if (density == Density.LIGHT_ONLY) {
            return " ".repeat(width);
        }
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < width; column++) {
            int dots = 0;
            for (int dot = 0; dot < density.across * density.down; dot++) {
                if (face.bitmap()
                        .ink(
                                column * density.across + dot % density.across,
                                row * density.down + dot / density.across)) {
                    dots |= density == Density.BRAILLE ? BRAILLE_DOTS[dot] : 1 << dot;
                }
            }
            line.append(density == Density.BRAILLE ? (char) (BRAILLE_BLANK + dots) : " ▀▄█".charAt(dots));
        }
        return line.toString();
    }
}
