package org.panelwright.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelwright.exchange.communicator.FolderReader;
import org.panelwright.files.FileProblem;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Board;

/** A folder with an xlsx workbook, and workbooks that are damaged or too large. */
class XlsxImportTest {
    private static final String ROWS = Xlsx.rows(CsvImportTest.CLEAN);
    private static final int FUZZ_ROUNDS = 40 * Integer.getInteger("panelwright.seeds", 12);

    @TempDir
    Path folder;

    private Path workbook;

    @BeforeEach
    void makeFolder() throws IOException {
        Samples.bitmaps(folder.resolve("in"), Board.S0205, "a.bmp", "b.bmp");
        workbook = folder.resolve("in/book.xlsx");
    }

    @Test
    void readsNumbersAsHexDigits() throws Exception {
        String rows = ROWS.replace("<v>10</v>", "<v>1E1</v>")
                .replace(Xlsx.cell("0A"), "<c t=\"str\"><f>DEC2HEX(10,2)</f><v>0A</v></c>");
        ImportResult result = run(Xlsx.parts(rows), ImportOptions.DEFAULT);
        assertEquals(CsvImportTest.EXPECTED, result.content());
        assertEquals(List.of("short-cells"), Samples.codes(result.diagnostics()));
    }

    static Stream<Arguments> refusesChangedCells() {
        return Stream.of(
                Arguments.of(
                        "<c s=\"" + Xlsx.EXPONENT_STYLE + "\"><v>100</v></c>",
                        "cell G4 ('100') has been turned into a number with an exponent"),
                Arguments.of("<c><v>1000</v></c>", "exponent"),
                Arguments.of("<c s=\"" + Xlsx.DATE_STYLE + "\"><v>102</v></c>", "date"),
                Arguments.of("<c><f>B4+1</f></c>", "formula without its result"),
                Arguments.of("<c t=\"e\"><v>#REF!</v></c>", "not hex digits"),
                Arguments.of("<c><v>1.5</v></c>", "not hex digits"));
    }

    @ParameterizedTest
    @MethodSource
    void refusesChangedCells(String cell, String words) {
        refuses(ExchangeProblem.BAD_CELL, words, Xlsx.parts(ROWS.replace(Xlsx.cell("01E2"), cell)));
    }

    @Test
    void asksWhichSheetOnlyWhenSeveralHoldCommands() throws Exception {
        String other = ROWS.replace("C3", "0F");
        refuses(ExchangeProblem.SEVERAL_SHEETS, "'Sheet1', 'Sheet2'", Xlsx.parts(other, ROWS));
        Samples.refusal(
                ExchangeProblem.NO_SUCH_SHEET,
                "'Sheet1'",
                () -> run(Xlsx.parts(ROWS), ImportOptions.DEFAULT.withSheet("x")));
        assertEquals(
                CsvImportTest.EXPECTED,
                run(Xlsx.parts(other, ROWS), ImportOptions.DEFAULT.withSheet("Sheet2"))
                        .content());
        assertEquals(
                CsvImportTest.EXPECTED,
                run(Xlsx.parts(Xlsx.rows("Notes"), "", ROWS), ImportOptions.DEFAULT)
                        .content());
    }

    @Test
    void refusesWhatIsPastTheLimits() throws Exception {
        refuses(ExchangeProblem.PAST_LIMIT, "32 MiB", Xlsx.parts(" ".repeat(33 << 20)));
        refuses(
                ExchangeProblem.PAST_LIMIT,
                "500000",
                Xlsx.parts("<row>" + Xlsx.cell("1").repeat(500_001) + "</row>"));
        refuses(ExchangeProblem.BAD_WORKBOOK, "damaged", Xlsx.parts("<a>".repeat(100) + ROWS + "</a>".repeat(100)));
        Files.write(workbook, new byte[9 << 20]);
        assertEquals(
                FileProblem.FILE_TOO_LARGE,
                assertThrows(InputException.class, this::read)
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void expandsNoEntities() {
        Map<String, String> parts = Xlsx.parts(ROWS.replace("C3", "&led;"));
        parts.compute("xl/sheet1.xml", (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY led \"C3\">]>" + xml);
        refuses(ExchangeProblem.BAD_WORKBOOK, "damaged", parts);
    }

    @Test
    void damageToTheFileIsNeverMisread() throws Exception {
        byte[] sound = Xlsx.zip(Xlsx.parts(ROWS));
        Random random = new Random(1);
        for (int round = 0; round < FUZZ_ROUNDS; round++) {
            byte[] bytes = sound.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(workbook, round % 10 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            attempt().ifPresent(content -> assertEquals(CsvImportTest.EXPECTED, content));
        }
    }

    @Test
    void mangledTextIsReadOrRefused() throws Exception {
        Random random = new Random(2);
        int read = 0;
        for (int round = 0; round < FUZZ_ROUNDS; round++) {
            Map<String, String> parts = Xlsx.parts(ROWS);
            parts.compute(
                    List.copyOf(parts.keySet()).get(random.nextInt(parts.size())), (name, xml) -> mangle(xml, random));
            Files.write(workbook, Xlsx.zip(parts));
            read += attempt().isPresent() ? 1 : 0;
            Files.writeString(workbook, mangle(CsvImportTest.CLEAN, random));
            read += attempt().isPresent() ? 1 : 0;
        }
        assertTrue(read > 0 && read < 2 * FUZZ_ROUNDS, read + " were read");
    }

    private static String mangle(String text, Random random) {
        List<String> pieces = List.of(
                "",
                "\"",
                ",",
                ";",
                "\t",
                "\n",
                "\r",
                "*",
                "(Q",
                "-1",
                "E+",
                "9".repeat(12),
                "NaN",
                "\0",
                "<c/>",
                "&",
                "\uFEFF");
        StringBuilder mangled = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(mangled.length());
            mangled.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
        }
        return mangled.toString();
    }

    private Optional<FlashImage> attempt() {
        try {
            return Optional.of(read());
        } catch (InputException refused) {
            assertFalse(refused.diagnostics().get(0).remedy().isBlank());
            return Optional.empty();
        }
    }

    private FlashImage read() throws InputException {
        return FolderReader.read(workbook, Optional.empty(), new ArrayList<>()).image();
    }

    private void refuses(ExchangeProblem code, String words, Map<String, String> parts) {
        Samples.refusal(code, words, () -> run(parts, ImportOptions.DEFAULT));
    }

    private ImportResult run(Map<String, String> parts, ImportOptions options) throws IOException, InputException {
        Files.write(workbook, Xlsx.zip(parts));
        return Importer.run(workbook.getParent(), folder.resolve("design.panel"), options.withOverwrite(true));
    }
}
