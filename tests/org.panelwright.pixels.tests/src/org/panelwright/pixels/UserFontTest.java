package org.panelwright.pixels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFontTest {
    private static final String BDF = """
            STARTFONT 2.1
            FONTBOUNDINGBOX 3 4 0 -1
            CHARSET_REGISTRY "ISO10646"
            CHARSET_ENCODING "1"
            CHARS 2
            STARTCHAR Ghe
            ENCODING 1043
            DWIDTH 4 0
            BBX 3 3 0 0
            BITMAP
            E0
            80
            80
            ENDCHAR
            STARTCHAR comma
            ENCODING 44
            DWIDTH 3 0
            BBX 1 2 1 -1
            BITMAP
            80
            80
            ENDCHAR
            ENDFONT
            """;
    private static final Bitmap GHE_COMMA = Bitmap.fromRows(List.of("###...", "#.....", "#....#", ".....#"));

    @TempDir
    Path folder;

    private Bitmap ink(String text, byte[] font, OptionalInt height) throws IOException, PictureException {
        return ink(text, Files.write(folder.resolve("my font"), font), height);
    }

    private static Bitmap ink(String text, Path font, OptionalInt height) throws PictureException {
        return Lettering.draw(List.of(text), new Size(64, 32), Optional.of(Fonts.read(font, height)), Alignment.CENTRED)
                .trimmed();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void readsBdfHoweverItWasSaved() throws IOException, PictureException {
        for (byte[] saved : List.of(
                utf8(BDF),
                utf8("\uFEFF" + BDF.replace("\n", " \r\n")),
                BDF.getBytes(StandardCharsets.UTF_16),
                utf8(BDF.replace("10646", "8859").replace("\"1\"", "\"5\"").replace("1043", "179")))) {
            assertEquals(GHE_COMMA, ink("Г,", saved, OptionalInt.empty()));
        }
    }

    @Test
    void multipliesABdfFontByWholeNumbersOnly() throws IOException, PictureException {
        assertEquals(
                Bitmap.of(new Size(12, 8), (x, y) -> GHE_COMMA.ink(x / 2, y / 2)),
                ink("Г,", utf8(BDF), OptionalInt.of(8)));
        for (int height : new int[] {0, 6, 4000}) {
            assertEquals(
                    PictureProblem.FONT_SIZE,
                    assertThrows(PictureException.class, () -> ink("Г", utf8(BDF), OptionalInt.of(height)))
                            .code());
        }
    }

    @Test
    void saysWhatIsWrongWithAFont() {
        Map.of(
                        BDF.replace("E0", "G0"),
                        "font 'my font' is damaged at line 11",
                        BDF.substring(0, 100),
                        "font 'my font' is cut short",
                        "hello",
                        "font 'my font' is not a BDF, TrueType or OpenType font",
                        BDF,
                        "font 'my font' has no glyph for 'A' (U+0041)")
                .forEach((font, problem) -> assertEquals(
                        problem,
                        assertThrows(PictureException.class, () -> ink("A", utf8(font), OptionalInt.empty()))
                                .problem()));
    }

    @Test
    void fillsTrueTypeOutlines() throws IOException, PictureException {
        assertEquals(
                Bitmap.fromRows(List.of("####", "#...", "#...", "#...", "#...")),
                ink("Г", trueType(), OptionalInt.of(8)));
    }

    @Test
    void survivesDamage() throws IOException {
        for (byte[] font : List.of(utf8(BDF), trueType())) {
            Damage.survives(font, folder.resolve("damaged"), file -> ink("Г", file, OptionalInt.empty()));
        }
    }

    /** The least that is a TrueType font: 800 units to the em, and a Ghe of 400 by 500 with strokes of 100. */
    private static byte[] trueType() {
        Map<String, int[]> tables = new TreeMap<>();
        tables.put("head", Arrays.copyOf(new int[] {1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 800}, 27));
        int[] header = Arrays.copyOf(new int[] {1, 0, 600, -200}, 18);
        header[17] = 2;
        tables.put("hhea", header);
        tables.put("maxp", Arrays.copyOf(new int[] {1, 0, 2}, 16));
        tables.put("hmtx", new int[] {500, 0, 500, 0});
        tables.put("post", Arrays.copyOf(new int[] {3}, 16));
        tables.put("name", new int[] {0, 0, 6});
        tables.put("cmap", new int[] {0, 1, 3, 1, 0, 12, 6, 12, 0, 'Г', 1, 1});
        tables.put("loca", new int[] {0, 0, 22});
        tables.put("glyf", new int[] {
            1, 0, 0, 400, 500, 5, 0, 0x101, 0x101, 0x101, 0, 0, 400, 0, -300, 0, 0, 500, 0, -100, 0, -400
        });
        ByteBuffer file = ByteBuffer.allocate(400)
                .putInt(0x10000)
                .putShort((short) tables.size())
                .position(12);
        int offset = 12 + 16 * tables.size();
        for (Map.Entry<String, int[]> table : tables.entrySet()) {
            file.put(utf8(table.getKey())).putInt(0).putInt(offset).putInt(2 * table.getValue().length);
            for (int word : table.getValue()) {
                file.putShort(offset, (short) word);
                offset += 2;
            }
        }
        return file.array();
    }
}
