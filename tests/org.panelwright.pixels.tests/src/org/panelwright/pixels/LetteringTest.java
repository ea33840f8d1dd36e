package org.panelwright.pixels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LetteringTest {
    private static final Size KEY = new Size(36, 24);
    private static final Size ROOMY = new Size(2000, 200);

    private static Bitmap draw(String... lines) throws PictureException {
        return Lettering.draw(List.of(lines), KEY, Optional.empty(), Alignment.CENTRED);
    }

    private static Bitmap ink(String text, PixelFont font) throws PictureException {
        return Lettering.draw(List.of(text), new Size(80, 60), Optional.of(font), Alignment.CENTRED)
                .trimmed();
    }

    @Test
    void everyFontHasLatin1ArrowsAndPunctuation() throws PictureException {
        int[] repertoire = IntStream.concat(IntStream.rangeClosed('!', 0xFF), "←→↑↓↔↕€‘’‚“”„–—…•ŠžŒłő".codePoints())
                .filter(each -> each < 0x7F || each > 0xA0 && each != 0xAD)
                .toArray();
        for (PixelFont font : Fonts.builtIn()) {
            for (int each : repertoire) {
                assertTrue(ink(Character.toString(each), font).size().width() > 0, font + " " + each);
            }
            assertEquals(font.height(), ink("H", font).size().height());
        }
    }

    @Test
    void noTwoLettersOrDigitsLookAlike() throws PictureException {
        for (PixelFont font : Fonts.builtIn()) {
            Map<Bitmap, Integer> seen = new HashMap<>();
            for (int each : IntStream.range('0', 0x7F)
                    .filter(Character::isLetterOrDigit)
                    .toArray()) {
                assertNull(seen.put(ink("H" + (char) each, font), each), font + " " + (char) each);
            }
        }
    }

    @Test
    void anySixLettersFitAKey() throws PictureException {
        for (int letter :
                IntStream.range('A', 0x100).filter(Character::isLetter).toArray()) {
            assertEquals(KEY, draw(Character.toString(letter).repeat(6)).size());
        }
    }

    @Test
    void takesTheLargestFontThatFits() throws PictureException {
        assertEquals(20, draw("888").trimmed().size().height());
        assertEquals(14, draw("BOIL").trimmed().size().height());
        assertEquals(7, draw("KETTLE").trimmed().size().height());
        assertEquals(24, draw("Jog", "Copy", "Play", "Skip").trimmed().size().height());
    }

    @Test
    void randomTextIsWholeCentredAndAsMeasured() throws PictureException {
        Random random = new Random(1);
        for (int run = 0; run < 300; run++) {
            List<String> lines = Stream.generate(() -> random.ints(1 + random.nextInt(5), '0', '{')
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining()))
                    .limit(1 + random.nextInt(3))
                    .toList();
            Bitmap drawn = Lettering.draw(lines, KEY, Optional.empty(), Alignment.CENTRED);
            Size measured = Lettering.measure(lines, KEY, Optional.empty());
            assertEquals(measured, drawn.trimmed().size(), lines.toString());
            assertEquals(Alignment.CENTRED.place(drawn.trimmed(), KEY), drawn);
            assertEquals(drawn.trimmed(), Lettering.draw(lines, measured, Optional.empty(), Alignment.CENTRED));
        }
    }

    @Test
    void alignedTextKeepsAMargin() throws PictureException {
        Alignment corner = new Alignment(Alignment.Horizontal.LEFT, Alignment.Vertical.TOP);
        assertEquals(
                Bitmap.fromRows(List.of(".....", ".###.", "..#..", "..#..", "..#..", "..#..", ".....", ".....")),
                Lettering.draw(List.of("T"), new Size(5, 8), Fonts.named("TINY"), corner));
    }

    @Test
    void spellingsOfOneTextLookTheSame() throws PictureException {
        assertEquals(draw("\u00E9"), draw("e\u0301"));
        assertEquals(draw("A", "B"), draw("A\r\nB"));
        assertEquals(draw("↔"), draw("\u200B↔\uFE0F"));
        assertEquals(Bitmap.blank(KEY), draw("", " "));
        assertEquals(Bitmap.blank(KEY), draw());
    }

    @Test
    void saysByHowMuchTextIsTooLarge() {
        PictureException refusal = assertThrows(PictureException.class, () -> draw("HHHHHHHHHH"));
        assertEquals(
                "the text \"HHHHHHHHHH\" does not fit 36x24: it is 3 pixels too wide even in the smallest font",
                refusal.problem());
        assertTrue(assertThrows(PictureException.class, () -> draw("A", "B", "C", "D", "E"))
                .problem()
                .contains("5 pixels too tall"));
        assertTrue(assertThrows(PictureException.class, () -> draw("x".repeat(100_000)))
                        .problem()
                        .length()
                < 150);
    }

    @Test
    void namesAMissingGlyph() {
        PictureException refusal =
                assertThrows(PictureException.class, () -> Lettering.measure(List.of("a😀"), ROOMY, Optional.empty()));
        assertEquals(PictureProblem.GLYPH_MISSING, refusal.code());
        assertTrue(refusal.problem().endsWith("'😀' (U+1F600)"));
    }
}
