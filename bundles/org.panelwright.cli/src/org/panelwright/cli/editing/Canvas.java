package org.panelwright.cli.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jline.utils.WCWidth;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;

/** A screen's worth of characters. What falls outside is cut off, and control characters are shown, not obeyed. */
final class Canvas {
    /** How a character is drawn. */
    sealed interface Pen {
        String code(boolean trueColour);
    }

    /** Pens in the terminal's own colours, which suit its theme. */
    enum Plain implements Pen {
        NORMAL("0"),
        BOLD("0;1"),
        FAINT("0;2"),
        ACCENT("0;1;36"),
        ALERT("0;1;31"),
        CAUTION("0;33"),
        REVERSE("0;7");

        private final String code;

        Plain(String code) {
            this.code = code;
        }

        @Override
        public String code(boolean trueColour) {
            return code;
        }
    }

    record Coloured(Rgb front, Rgb back) implements Pen {
        @Override
        public String code(boolean trueColour) {
            return "0;38;" + colour(front, trueColour) + ";48;" + colour(back, trueColour);
        }

        /** Without true colour, the nearest in the 6x6x6 cube that starts at number 16. */
        private static String colour(Rgb rgb, boolean trueColour) {
            return trueColour
                    ? "2;" + rgb.red() + ";" + rgb.green() + ";" + rgb.blue()
                    : "5;" + (16 + 36 * step(rgb.red()) + 6 * step(rgb.green()) + step(rgb.blue()));
        }

        private static int step(int level) {
            return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
        }
    }

    private record Cell(String text, Pen pen) {}

    private final Size size;
    private final Cell[][] cells;

    Canvas(Size size) {
        this.size = size;
        cells = new Cell[size.height()][size.width()];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, new Cell(" ", Plain.NORMAL)));
    }

    Size size() {
        return size;
    }

    /** @return the column after the text */
    int write(int left, int row, String text, Pen pen) {
        int column = left;
        for (int character : text.codePoints().toArray()) {
            int width = Character.isISOControl(character) ? 0 : WCWidth.wcwidth(character);
            if (row >= 0 && row < size.height() && column >= 0 && column + Math.max(1, width) <= size.width()) {
                cells[row][column] = new Cell(width < 1 ? "\uFFFD" : Character.toString(character), pen);
                if (width > 1) {
                    cells[row][column + 1] = new Cell("", pen);
                }
            }
            column += Math.max(1, width);
        }
        return column;
    }

    List<String> ansi(boolean trueColour) {
        List<String> rows = new ArrayList<>();
        for (Cell[] row : cells) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.length; i++) {
                if (i == 0 || !row[i].pen.equals(row[i - 1].pen)) {
                    line.append("\033[").append(row[i].pen.code(trueColour)).append('m');
                }
                line.append(row[i].text);
            }
            rows.add(line.toString());
        }
        return rows;
    }
}
