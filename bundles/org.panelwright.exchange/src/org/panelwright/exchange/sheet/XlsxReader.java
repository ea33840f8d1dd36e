package org.panelwright.exchange.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.panelwright.files.InputException;
import org.panelwright.files.TextFile;

/** Reads the filled cells of an xlsx file, within an {@link Allowance}. */
final class XlsxReader {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d+");
    private static final int LONGEST_NUMBER = 30;

    /** What one part of the file says about another. */
    private record Relation(String type, String part) {}

    private final Path file;
    private final ZipFile zip;
    private final Allowance allowance;
    private final List<Optional<Cell>> strings = new ArrayList<>();
    private final List<Cell.Kind> styles = new ArrayList<>();

    private XlsxReader(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
        allowance = new Allowance(file);
    }

    static List<Sheet> read(Path file) throws InputException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return new XlsxReader(file, zip).sheets();
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Workbooks.refusal(file, "the workbook is damaged, or is not in the xlsx format");
        }
    }

    private List<Sheet> sheets() throws IOException, XMLStreamException, InputException {
        String main = find(relations(""), "/officeDocument").orElseThrow(() -> new IOException("no workbook part"));
        Map<String, Relation> relations = relations(main);
        Optional<String> shared = find(relations, "/sharedStrings");
        if (shared.isPresent()) {
            XmlPart xml = part(shared.get());
            while (xml.nextIn(0, "si")) {
                allowance.takeCell();
                strings.add(Cell.of(0, xml.richText(), Cell.Kind.TEXT));
            }
        }
        Optional<String> styled = find(relations, "/styles");
        if (styled.isPresent()) {
            styles.addAll(NumberFormats.read(part(styled.get())));
        }
        List<Sheet> sheets = new ArrayList<>();
        XmlPart workbook = part(main);
        while (workbook.nextIn(0, "sheet")) {
            Relation relation = relations.get(workbook.attribute("id"));
            if (relation == null) {
                throw new IOException("a sheet has no part");
            }
            sheets.add(new Sheet(file, Optional.of(workbook.attribute("name")), rows(part(relation.part()))));
        }
        return sheets;
    }

    private List<Row> rows(XmlPart xml) throws XMLStreamException, InputException {
        List<Row> rows = new ArrayList<>();
        int number = 0;
        while (xml.nextIn(0, "row")) {
            number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
            List<Cell> cells = new ArrayList<>();
            int depth = xml.depth();
            int column = 0;
            while (xml.nextIn(depth, "c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
                Optional<Cell> cell = cell(xml, column);
                if (cell.isPresent()) {
                    allowance.takeCell();
                    cells.add(cell.get());
                }
            }
            if (!cells.isEmpty()) {
                rows.add(new Row(number, cells));
            }
        }
        return rows;
    }

    private Optional<Cell> cell(XmlPart xml, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s"));
        String value = "";
        Optional<String> formula = Optional.empty();
        int depth = xml.depth();
        while (xml.nextIn(depth)) {
            if (xml.is("v") || xml.is("is")) {
                value = xml.is("v") ? xml.text() : xml.richText();
            } else if (xml.is("f")) {
                formula = Optional.of("=" + xml.text());
            }
        }
        if (value.isBlank()) {
            return formula.filter(any -> !type.equals("str"))
                    .flatMap(text -> Cell.of(column, text, Cell.Kind.UNCALCULATED));
        }
        return switch (type) {
            case "s" ->
                strings.get(Integer.parseInt(value.strip())).map(text -> new Cell(column, text.text(), text.kind()));
            case "b" -> Cell.of(column, value.equals("0") ? "FALSE" : "TRUE", Cell.Kind.TEXT);
            case "d" -> Cell.of(column, value, Cell.Kind.DATE);
            case "", "n" ->
                Cell.of(column, plain(value.strip()), style < styles.size() ? styles.get(style) : Cell.Kind.NUMBER);
            default -> Cell.of(column, value, Cell.Kind.TEXT);
        };
    }

    /** A writer may store 100 as 100.0 or as 1E2, which must not be taken for hex digits. */
    private static String plain(String stored) {
        double value = Double.parseDouble(stored);
        return Math.abs(Math.log10(Math.abs(value))) < LONGEST_NUMBER || value == 0
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.format(Locale.ROOT, "%.2E", value);
    }

    private static int column(String reference) throws XMLStreamException {
        Matcher matcher = REFERENCE.matcher(reference);
        if (!matcher.matches()) {
            throw new XMLStreamException("not a cell reference");
        }
        return matcher.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1);
    }

    private static Optional<String> find(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(each -> each.type().endsWith(type))
                .map(Relation::part)
                .findFirst();
    }

    private Map<String, Relation> relations(String owner) throws IOException, XMLStreamException, InputException {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        XmlPart xml = part(folder + "_rels/" + owner.substring(folder.length()) + ".rels");
        Map<String, Relation> relations = new LinkedHashMap<>();
        while (xml.nextIn(0, "Relationship")) {
            String target = xml.attribute("Target");
            relations.put(
                    xml.attribute("Id"),
                    new Relation(
                            xml.attribute("Type"), target.startsWith("/") ? target.substring(1) : folder + target));
        }
        return relations;
    }

    private XmlPart part(String name) throws IOException, XMLStreamException, InputException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("no part " + name);
        }
        try (InputStream stream = zip.getInputStream(entry)) {
            byte[] content = allowance.unpack(stream);
            // ZipFile does not check this, and a changed digit would be well-formed.
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum in " + name);
            }
            return new XmlPart(TextFile.decode(file, content).text());
        }
    }
}
