package org.panelwright.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the parts of an xlsx file as Excel lays them out, without the product's writer. */
final class Xlsx {
    static final String EXPONENT_STYLE = "1";
    static final String DATE_STYLE = "2";
    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Xlsx() {}

    /** The rows of CSV text, with numbers wherever Excel would see them. {@code *Q} is a shared string. */
    static String rows(String csv) {
        return csv.lines()
                .map(line ->
                        Stream.of(line.split(",")).map(Xlsx::cell).collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
    }

    static String cell(String text) {
        if (text.equals("*Q")) {
            return "<c t=\"s\"><v>0</v></c>";
        }
        return text.matches("\\d+")
                ? "<c><v>" + Integer.parseInt(text) + "</v></c>"
                : "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder(relation("sharedStrings", "sharedStrings", "/xl/strings.xml")
                + relation("styles", "styles", "styles.xml"));
        for (int i = 1; i <= sheets.length; i++) {
            list.append("<sheet name=\"Sheet" + i + "\" r:id=\"s" + i + "\"/>");
            relations.append(relation("s" + i, "worksheet", "sheet" + i + ".xml"));
            parts.put("xl/sheet" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "_rels/.rels",
                "<Relationships>" + relation("w", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r=\"" + TYPES + "\"><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/strings.xml", "<sst><si><r><t>*</t></r><r><t>Q</t></r><rPh><t>hint</t></rPh></si></sst>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\\-mmm"/></numFmts>
                <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="11"/><xf numFmtId="164"/></cellXfs></styleSheet>""");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>".formatted(id, TYPES, type, target);
    }
}
