package org.panelwright.pixels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PaintingTest extends ImageCase {
    @Test
    void writtenBitmapsReadBackInTheJdk() throws IOException {
        for (byte[] file : List.of(BitmapFiles.png(PATTERN), BitmapFiles.bmp(PATTERN), BitmapFiles.gif(PATTERN))) {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
            assertEquals(PATTERN, Bitmap.of(KEY, (x, y) -> image.getRGB(x, y) == 0xFF000000));
        }
        assertEquals(14 + 40 + 8 + 24 * 8, BitmapFiles.bmp(PATTERN).length);
    }

    @Test
    void aRasterKeepsItsColoursAndAlphaInAPng() throws IOException {
        Raster cap = KeyCap.paint(PATTERN, Rgb.of(0xFF8000), 3, true);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(cap.png()));
        assertArrayEquals(cap.pixels(), image.getRGB(0, 0, cap.width(), cap.height(), null, 0, cap.width()));
        assertEquals(0, cap.pixel(0, 0) >>> 24);
        assertEquals(KeyCap.size(KEY, 3), cap.size());
    }

    @Test
    void blittingBlendsAndClips() {
        Raster ground = new Raster(2, 1);
        ground.fill(Rgb.of(0x0000FF));
        Raster veil = new Raster(3, 3);
        veil.fill(-5, -5, 20, 20, 0x33FF0000);
        ground.blit(veil, 1, -1);
        assertArrayEquals(new int[] {0xFF0000FF, 0xFF3300CC}, ground.pixels());
    }

    @Test
    void inkIsReadableUnderEveryLight() {
        for (int light : new int[] {0, 0x000055, 0x0000FF, 0xFF0000, 0xFFFFFF}) {
            Raster glass = KeyCap.glass(PATTERN, Rgb.of(light), 4);
            assertEquals(
                    PATTERN,
                    Bitmap.of(KEY, (x, y) -> Rgb.of(glass.pixel(4 * x, 4 * y)).green() < 40));
        }
    }

    @Test
    void anAnimationKeepsItsPicturesAndItsTime() throws IOException, PictureException {
        AnimatedGif gif = new AnimatedGif();
        for (Bitmap face : List.of(PATTERN, PATTERN, PATTERN.inverted(), PATTERN)) {
            gif.add(KeyCap.glass(face, Rgb.of(0xFFFFFF), 1), Duration.ofMillis(125));
        }
        ImageFile image = read(gif.bytes());
        assertEquals(
                List.of(250L, 130L, 120L),
                IntStream.range(0, image.frameCount())
                        .mapToObj(i -> image.delay(i).toMillis())
                        .toList());
        assertEquals(PATTERN.inverted(), image.toBitmap(1, KEY, ImageOptions.DEFAULT));
    }

    @Test
    void everyIconHasTwoSizesOfItsOwn() throws PictureException {
        Set<Bitmap> seen = new HashSet<>();
        for (String name : Icons.names()) {
            assertTrue(
                    seen.add(Icons.draw(name, new Size(11, 11), Alignment.CENTRED)
                            .trimmed()),
                    name);
            assertTrue(seen.add(Icons.draw(name, KEY, Alignment.CENTRED).trimmed()), name);
        }
        assertEquals(
                "did you mean 'power'?",
                assertThrows(PictureException.class, () -> Icons.draw("pwoer", KEY, Alignment.CENTRED))
                        .remedy());
        assertEquals(
                PictureProblem.ICON_TOO_LARGE,
                assertThrows(PictureException.class, () -> Icons.draw("power", new Size(36, 8), Alignment.CENTRED))
                        .code());
    }

    @Test
    void aBarOnlyGrowsAndItsEndsStandOut() {
        for (Size area : List.of(new Size(36, 4), new Size(10, 6), KEY, new Size(64, 32))) {
            for (long most : new long[] {2, 7, 16, 300}) {
                for (long value = 1; value <= most; value++) {
                    Bitmap before = BarGraph.draw(value - 1, most, area);
                    Bitmap bar = BarGraph.draw(value, most, area);
                    assertEquals(bar, bar.overlay(before, 0, 0));
                    assertFalse(
                            (value == 1 || value == most) && bar.equals(before), value + " of " + most + " in " + area);
                }
            }
        }
    }

    @Test
    void charactersSitInTheirCells() {
        Bitmap glass = CharacterGlass.draw(List.of("too long for sixteen cells", " g"), new Size(16, 2));
        assertEquals(new Size(95, 17), glass.size());
        assertEquals(CharacterGlass.glyph('g').orElseThrow(), glass.cropped(6, 9, new Size(5, 8)));
        for (int each = ' '; each < 0x7F; each++) {
            assertEquals(
                    new Size(5, 8), CharacterGlass.glyph(each).orElseThrow().size());
        }
        assertEquals(Optional.empty(), CharacterGlass.glyph('Ж'));
    }

    @Test
    void everyGreekLetterAndKatakanaHasACell() {
        StringBuilder text = new StringBuilder("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ");
        IntStream.concat(IntStream.rangeClosed('α', 'ω'), IntStream.rangeClosed(0xFF61, 0xFF9F))
                .forEach(text::appendCodePoint);
        for (char each : CharacterGlass.spell(text.toString()).toCharArray()) {
            assertEquals(Optional.of(new Size(5, 8)), CharacterGlass.glyph(each).map(Bitmap::size), "" + each);
        }
    }
}
