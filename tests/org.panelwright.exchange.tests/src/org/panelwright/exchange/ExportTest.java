package org.panelwright.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.exchange.sheet.Cell;
import org.panelwright.exchange.sheet.Row;
import org.panelwright.exchange.sheet.Workbooks;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** The Communicator's folder, and C arrays. */
class ExportTest {
    private static final String AWKWARD = "=SUM(A1) */ /* ??/ <&> \u202E\n../\\";
    private static final FlashImage CONTENT = Samples.content(
            "0000 0003 04 00 0000 0000 0000 0000 AB CD",
            "0001 0001 00 00 01E2 0010 0000 0000 C3 03",
            "0003 0003 00 00 0000 0000 0000 0000 FF FF");

    @TempDir
    Path folder;

    @Test
    void fillsGapsAndKeepsEveryCellText() throws Exception {
        ExportResult result = export(CONTENT, ExportFormat.COMMUNICATOR, "out", false);
        assertEquals(List.of("0001 SUM A1.bmp", "0002 (unused).bmp", "0003.bmp", "Attributes.xlsx"), listing("out"));
        Path workbook = result.files().get(3);
        List<Row> rows = Workbooks.read(workbook).get(0).rows();
        List<String> lines = rows.stream()
                .map(row -> row.cells().stream().map(Cell::text).collect(Collectors.joining("|")))
                .toList();
        assertEquals(List.of("RAW DATA", "CHARACTER"), lines.subList(0, 2));
        assertTrue(
                lines.contains("*Q|0001|0001|00|00|01E2|0010|0000|0000|C3|03|; =SUM(A1) */ /* ??/ <&>   ../\\"),
                lines.toString());
        assertTrue(rows.stream().flatMap(row -> row.cells().stream()).allMatch(cell -> cell.kind() == Cell.Kind.TEXT));
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            byte[] sheet =
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
            assertFalse(new String(sheet, StandardCharsets.UTF_8).contains("<f>"));
        }
    }

    @Test
    void aFillerThatHasBeenDrawnOnIsAPicture() throws Exception {
        export(CONTENT, ExportFormat.COMMUNICATOR, "out", false);
        Samples.bitmaps(folder.resolve("out"), Board.S0205, "0002 (unused).bmp");
        FlashImage back = Importer.run(folder.resolve("out"), folder.resolve("b.panel"), ImportOptions.DEFAULT)
                .content();
        assertEquals(
                Samples.dot(Board.S0205, 1), back.shownImage(new Address(2)).toBitmap());
    }

    @Test
    void replacesAnEarlierExportButNoOtherBitmaps() throws Exception {
        FlashImage shorter = Samples.content("0001 0001 00 00 0000 0000 0000 0000 FF FF");
        export(CONTENT, ExportFormat.COMMUNICATOR, "out", false);
        Samples.refusal(
                ExchangeProblem.OUTPUT_EXISTS,
                "--force",
                () -> export(shorter, ExportFormat.COMMUNICATOR, "out", false));
        export(shorter, ExportFormat.COMMUNICATOR, "out", true);
        assertEquals(List.of("0001 SUM A1.bmp", "Attributes.xlsx"), listing("out"));

        Samples.bitmaps(folder.resolve("out"), Board.S0205, "logo.bmp");
        Map<Path, Integer> before = Samples.snapshot(folder);
        Samples.refusal(
                ExchangeProblem.OUTPUT_IN_THE_WAY,
                "shift",
                () -> export(CONTENT, ExportFormat.COMMUNICATOR, "out", true));
        assertEquals(before, Samples.snapshot(folder));
    }

    @Test
    void sparesTheDesignsOwnFiles() throws Exception {
        Samples.bitmaps(folder, Board.S0205, "0001 A.bmp");
        Path design = folder.resolve("p.panel");
        Files.writeString(design, "panel P on s0205 switch a starts A state A { show image \"0001 A.bmp\" invert }");
        ExportSource source = ExportSource.read(design);
        Samples.refusal(
                ExchangeProblem.OUTPUT_IN_THE_WAY,
                "needs",
                () -> Exporter.run(source, ExportFormat.COMMUNICATOR, folder, true));
    }

    @Test
    void cArraysCompileAndHoldTheBytes() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/gcc")), "needs gcc");
        export(CONTENT, ExportFormat.C, "2-keys.c", false);
        Files.writeString(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "2-keys.h"
                int main(void) {
                    for (int i = 0; i < PANEL2_KEYS_ENTRY_COUNT; i++) {
                        const panel2_keys_entry *entry = &panel2_keys_entries[i];
                        printf("%d %02X ", entry->address, panel2_keys_images[entry->image][0]);
                        for (int j = 0; j < 16; j++) printf("%02X", entry->block[j]);
                        printf("|");
                    }
                    printf("%02X", panel2_keys_setup[15]);
                    return 0;
                }
                """);
        assertEquals(
                "",
                execute(
                        "/usr/bin/gcc",
                        "-std=c99",
                        "-pedantic",
                        "-Wall",
                        "-Wextra",
                        "-Werror",
                        "main.c",
                        "2-keys.c",
                        "-o",
                        "main"));
        assertEquals(
                "1 40 00010001000001E2001000000000C303|3 10 0003000300000000000000000000FFFF|CD",
                execute(folder.resolve("main").toString()));
    }

    private String execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    private ExportResult export(FlashImage content, ExportFormat format, String name, boolean overwrite)
            throws InputException {
        ExportSource source =
                new ExportSource(folder.resolve("p.flash"), content, Map.of(Address.FIRST, AWKWARD), Set.of());
        return Exporter.run(source, format, folder.resolve(name), overwrite);
    }

    private List<String> listing(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
