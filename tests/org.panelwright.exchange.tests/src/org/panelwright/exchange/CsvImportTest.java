package org.panelwright.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Board;

/** A folder with a CSV workbook, as people save one. */
class CsvImportTest {
    static final String CLEAN = """
            RAW DATA
            CHARACTER
            *Q,0000,0002,04,00,0000,0000,0000,0000,00,00
            *Q,0001,0002,0A,64,0010,01E2,0000,0000,C3,03
            *Q,0002,0002,00,00,0001,0000,0000,0000,33,33
            """;
    static final FlashImage EXPECTED = Samples.content(
            "0000 0002 04 00 0000 0000 0000 0000 00 00",
            "0001 0002 0A 64 0010 01E2 0000 0000 C3 03",
            "0002 0002 00 00 0001 0000 0000 0000 33 33");

    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void makeFolder() throws IOException {
        source = folder.resolve("in");
        Samples.bitmaps(source, Board.S0205, "7 first.bmp", "9 second.bmp");
    }

    static Stream<String> sameContent() {
        return Stream.of(
                CLEAN,
                CLEAN.replace(',', ';').replace("33\n", "33;; a comment, with a comma\n"),
                "sep=;\n" + CLEAN.replace(',', ';').replace("03\n", "03;\"; quoted\"\n"),
                CLEAN.replace(',', '\t').replace("\n", "\r\n"),
                CLEAN.replace("\n", ",,,\r\r"),
                "*Quick demo; of, a; kit\n\n,,\nCommand,Address,End,Timer1\n" + CLEAN,
                CLEAN.replaceAll("(?m)^", ",").replace(",", " , "),
                CLEAN.replaceAll("[^,\\n]+", "\"$0\""),
                CLEAN.replaceAll(",(\\w+)", ",=\"$1\""),
                CLEAN.replaceAll(",(\\w+)", ",0x$1").toLowerCase(Locale.ROOT),
                CLEAN.replaceAll(",(\\w+)", ",$1H\u00A0"),
                CLEAN.replace("*Q", "*,Q"),
                CLEAN.replace("0001,0002,0A,64,0010,01E2,0000,0000,C3,03", "000100020A64001001E200000000C303"),
                CLEAN.replace("04,00,0000,0000,0000,0000,00,00", "04," + "00".repeat(11)),
                CLEAN + ";*Q,0003,0003,00,00,0000,0000,0000,0000,FF,FF\n" + CLEAN);
    }

    @ParameterizedTest
    @MethodSource
    void sameContent(String text) throws Exception {
        ImportResult result = run(text);
        assertEquals(EXPECTED, result.content());
        assertEquals(List.of(), result.diagnostics());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "Shift_JIS", "windows-1252"})
    void readsAnyEncoding(String charset) throws Exception {
        Files.write(source.resolve("sheet.csv"), ("; 20°C、表示\n" + CLEAN).getBytes(charset));
        assertEquals(EXPECTED, run().content());
    }

    @Test
    void putsLostZerosBackAndSaysSo() throws Exception {
        ImportResult result = run(CLEAN.replaceAll(",0+(\\d+)(?=[,\\n])", ",$1"));
        assertEquals(EXPECTED, result.content());
        assertEquals(List.of("short-cells"), Samples.codes(result.diagnostics()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            01E2    | 1.00E+02     | BAD_CELL      | 7 | cell G4 ('1.00E+02') has been turned into a number with an exponent
            01E2    | "1,00E+02"   | BAD_CELL      | 7 | exponent
            01E2    | 100000       | BAD_CELL      | 7 | exponent
            01E2    | 01-Feb       | BAD_CELL      | 7 | date
            01E2    | O1E2         | BAD_CELL      | 7 | not hex digits
            64      | 100          | BAD_CELL      | 5 | more than the 2 hex digits
            01E2    | "01E2        | BAD_CELL      | 7 | a quote opens here
            01E2    | ``           | BAD_ROW       | 1 | 9 fields instead of 10
            *Q,0001 | *Q,0800      | BAD_ROW       | 1 | no address 0800
            *Q,0001 | *R,0001      | BAD_ROW       | 1 | for the S02G1
            *Q,0001 | Q,0001       | BAD_ROW       | 1 | not a kit's download command
            *Q,0001 | 0001         | BAD_ROW       | 1 | not a kit's download command
            *Q,0001 | *Q;0001      | BAD_ROW       | 1 | in one cell
            *Q,0001 | ,*Q,0001     | BAD_ROW       | 2 | another column
            *Q,0001 | *Q,0000      | ADDRESS_TWICE | 1 | row 3 has already written
            """)
    void refusesWhatItWouldHaveToGuess(String from, String to, ExchangeProblem code, int column, String words) {
        Place place =
                Samples.refusal(code, words, () -> run(CLEAN.replace(from, to))).place();
        assertEquals(Place.atLine(source.resolve("sheet.csv"), 4, column), place);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void namesTheRowsThatItLeavesOut() throws Exception {
        ImportResult result = run(CLEAN + "'O,05\nthe end\n");
        assertEquals(EXPECTED, result.content());
        assertEquals(
                List.of(6, 7),
                result.diagnostics().stream().map(each -> each.place().line()).toList());
    }

    @Test
    void saysWhenAWorkbookHasNoCommands() throws Exception {
        Samples.refusal(ExchangeProblem.NO_CONTENT, "first cell", () -> run("name,price\n"));
        ImportResult result = run("RAW DATA\nCHARACTER\n");
        assertEquals(List.of("no-content"), Samples.codes(result.diagnostics()));
        assertEquals(Map.of(), result.content().allBlockBytes());
    }

    @Test
    void refusesASheetForAnotherController() {
        Samples.refusal(
                ExchangeProblem.OTHER_CONTROLLER,
                "'*' with 17 fields",
                () -> run("RAW DATA\nCHARACTER\n*" + ",0001".repeat(17)));
    }

    @Test
    void namesEveryBitmapOfTheWrongSize() throws Exception {
        Samples.bitmaps(source, Board.S02G1, "8 wide.bmp", "x.bmp", "y.bmp");
        List<Diagnostic> errors =
                assertThrows(InputException.class, () -> run(CLEAN)).diagnostics();
        assertEquals(List.of("wrong-size", "wrong-size", "wrong-size"), Samples.codes(errors));
        assertEquals(source.resolve("8 wide.bmp"), errors.get(0).place().file());
        assertEquals(
                "this bitmap is 64x32, and the S0205 shows 36x24", errors.get(0).problem());
    }

    @Test
    void ignoresLockFilesButNotASecondWorkbook() throws Exception {
        for (String name : List.of("~$sheet.xlsx", ".~lock.sheet.csv#", "._7 first.bmp", "Thumbs.db", "notes.txt")) {
            Files.writeString(source.resolve(name), "junk");
        }
        assertEquals(EXPECTED, run(CLEAN).content());
        Files.writeString(source.resolve("copy.csv"), CLEAN);
        Samples.refusal(ExchangeProblem.SEVERAL_WORKBOOKS, "'copy.csv', 'sheet.csv'", this::run);
        assertEquals(
                EXPECTED,
                Importer.run(source.resolve("copy.csv"), folder.resolve("c.panel"), ImportOptions.DEFAULT)
                        .content());
    }

    @Test
    void aWorkbookInAnotherFormatIsNotOverlooked() throws Exception {
        Files.write(source.resolve("old.xls"), HexFormat.of().parseHex("D0CF11E0A1B11AE1"));
        Samples.refusal(ExchangeProblem.BAD_WORKBOOK, "Excel 97-2003", this::run);
        Files.delete(source.resolve("old.xls"));
        Files.writeString(source.resolve("unicode.txt"), CLEAN.replace(',', '\t'), StandardCharsets.UTF_16);
        assertEquals(EXPECTED, run().content());
    }

    @Test
    void bitmapsAloneMakeASlideShowInNameOrder() throws Exception {
        Samples.bitmaps(source, Board.S0205, "10 third.bmp");
        ImportResult result = run();
        assertEquals(List.of("name-order", "no-workbook"), Samples.codes(result.diagnostics()));
        assertTrue(Files.readString(result.design()).contains("""
                state Third at 0x0001 {
                  show image "design-images/Third.png"
                  on press left -> First, right -> First
                """));
    }

    private ImportResult run(String text) throws IOException, InputException {
        Files.writeString(source.resolve("sheet.csv"), text);
        return run();
    }

    private ImportResult run() throws InputException {
        return Importer.run(source, folder.resolve("out/design.panel"), ImportOptions.DEFAULT);
    }
}
