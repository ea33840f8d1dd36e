package org.panelwright.diagram.layout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.DiagnosticCode;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.files.TextFile;

/** The optional file beside a design that says where its cards are. docs/designer.md gives the format. */
public final class LayoutFile {
    /** Positions further out than this are refused, so that arithmetic on them stays exact and quick. */
    public static final int FARTHEST = 999_999;

    private static final String HEADER = "panelwright layout ";
    private static final String VERSION = "1";
    private static final int MEBIBYTE_LIMIT = 4;
    private static final Pattern ENTRY = Pattern.compile("(-?\\d{1,6})\\s+(-?\\d{1,6})\\s+(.+)", Pattern.DOTALL);
    private static final String REMEDY = "mend it, or delete it to have the cards arranged automatically";

    /** What can be wrong with a layout file. */
    enum Problem implements DiagnosticCode {
        LAYOUT_DAMAGED,
        LAYOUT_TOO_NEW
    }

    private LayoutFile() {}

    /** {@code kettle.layout} for {@code kettle.panel}. */
    public static Path beside(Path design) {
        return design.resolveSibling(design.getFileName().toString().replaceFirst("(?i)\\.panel$", "") + ".layout");
    }

    /** The corner of each card; none when there is no such file. */
    public static Map<String, Point> read(Path file) throws InputException {
        if (Files.notExists(file)) {
            return Map.of();
        }
        List<String> lines = TextFile.read(file, MEBIBYTE_LIMIT)
                .text()
                .lines()
                .map(String::strip)
                .toList();
        Map<String, Point> corners = new HashMap<>();
        boolean begun = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Place place = Place.atLine(file, i + 1, 1);
            Matcher entry = ENTRY.matcher(line);
            if (line.isEmpty()) {
                continue;
            } else if (!begun) {
                checkHeader(line, place);
                begun = true;
            } else if (entry.matches()) {
                corners.put(
                        entry.group(3), new Point(Integer.parseInt(entry.group(1)), Integer.parseInt(entry.group(2))));
            } else {
                throw new InputException(
                        Problem.LAYOUT_DAMAGED, place, "this line is not two whole numbers and a name", REMEDY);
            }
        }
        return corners;
    }

    private static void checkHeader(String line, Place place) throws InputException {
        if (!line.startsWith(HEADER)) {
            throw new InputException(
                    Problem.LAYOUT_DAMAGED, place, "the file does not start with '" + HEADER + VERSION + "'", REMEDY);
        }
        if (!line.equals(HEADER + VERSION)) {
            throw new InputException(
                    Problem.LAYOUT_TOO_NEW,
                    place,
                    "this layout is not of version " + VERSION,
                    "open it with a newer Panelwright, or delete it to have the cards arranged automatically");
        }
    }

    /** Writes the positions, unless the file that is there cannot be read: that is somebody's to mend. */
    public static void update(Path file, Map<String, Point> corners) throws InputException {
        if (!read(file).equals(corners)) {
            replace(file, corners);
        }
    }

    /** Writes the positions over whatever is there. Without any, the file is removed. */
    public static void replace(Path file, Map<String, Point> corners) throws InputException {
        if (corners.isEmpty()) {
            delete(file);
            return;
        }
        StringBuilder text = new StringBuilder(HEADER + VERSION + "\n");
        new TreeMap<>(corners)
                .forEach((id, corner) -> text.append(
                        whole(corner.x()) + " " + whole(corner.y()) + " " + id.replaceAll("[\\r\\n]", " ") + "\n"));
        AtomicFile.write(file, text.toString());
    }

    private static long whole(double coordinate) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, Math.round(coordinate)));
    }

    private static void delete(Path file) throws InputException {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new InputException(
                    FileProblem.FILE_UNWRITABLE,
                    Place.wholeFile(file),
                    "the file cannot be removed",
                    "check that its folder is writable");
        }
    }
}
