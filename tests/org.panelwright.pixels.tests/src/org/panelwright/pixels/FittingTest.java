package org.panelwright.pixels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FittingTest extends ImageCase {
    private Bitmap fitted(Bitmap source, Size area, Fit fit) throws IOException, PictureException {
        return read(encoded(source, BufferedImage.TYPE_BYTE_BINARY, "png"))
                .toBitmap(0, area, new ImageOptions(fit, Alignment.CENTRED, false));
    }

    @Test
    void eachFitPlacesPixelArtCrisply() throws IOException, PictureException {
        Bitmap art = Bitmap.fromRows(List.of("#.", ".#"));
        Size area = new Size(6, 4);
        assertEquals(
                List.of(".##...", ".##...", "...##.", "...##."),
                fitted(art, area, Fit.CONTAIN).rows());
        assertEquals(
                List.of("###...", "###...", "...###", "...###"),
                fitted(art, area, Fit.COVER).rows());
        assertEquals(
                List.of("###...", "...###"),
                fitted(art, new Size(6, 2), Fit.STRETCH).rows());
        assertEquals(
                List.of("......", "..#...", "...#..", "......"),
                fitted(art, area, Fit.NONE).rows());
        assertEquals(
                new Size(4, 4),
                fitted(art, new Size(5, 5), Fit.CONTAIN).trimmed().size());
    }

    @Test
    void aDrawingInLargeUnitsKeepsItsShape() throws IOException, PictureException {
        String drawing = "<svg viewBox='0 0 1.5 1'><rect width='1.5' height='1'/></svg>";
        assertEquals(Bitmap.blank(KEY).inverted(), onKey(drawing.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void anEnlargedPictureShrinksBack() throws IOException, PictureException {
        assertEquals(
                PATTERN,
                fitted(Bitmap.of(new Size(360, 240), (x, y) -> PATTERN.ink(x / 10, y / 10)), KEY, Fit.CONTAIN));
    }

    @Test
    void hairlinesSurviveShrinking() throws IOException, PictureException {
        Bitmap cross = Bitmap.of(new Size(720, 480), (x, y) -> x == 205 || y == 110);
        Bitmap expected = Bitmap.of(KEY, (x, y) -> x == 10 || y == 5);
        assertEquals(expected, fitted(cross, KEY, Fit.CONTAIN));
        Size inner = new Size(34, 22);
        assertEquals(
                expected.inverted().cropped(1, 1, inner),
                fitted(cross.inverted(), KEY, Fit.CONTAIN).cropped(1, 1, inner));
    }

    @Test
    void greyKeepsItsShareOfInk() throws IOException, PictureException {
        BufferedImage grey = new BufferedImage(36, 24, BufferedImage.TYPE_BYTE_GRAY);
        int[] samples = new int[36 * 24];
        Arrays.fill(samples, 85);
        grey.getRaster().setPixels(0, 0, 36, 24, samples);
        ImageFile image = read(encoded(grey, "png"));
        assertEquals(864, inkOf(image.toBitmap(0, KEY, ImageOptions.DEFAULT)));
        assertEquals(576, inkOf(image.toBitmap(0, KEY, new ImageOptions(Fit.CONTAIN, Alignment.CENTRED, true))), 15);
        List<Bitmap> phases = image.toGreyPhases(0, KEY, ImageOptions.DEFAULT, 4);
        assertEquals(3, phases.size());
        assertEquals(
                864,
                inkOf(Bitmap.of(
                        KEY,
                        (x, y) -> phases.stream().filter(each -> each.ink(x, y)).count() == 2)));
    }

    private static long inkOf(Bitmap bitmap) {
        return bitmap.toString().chars().filter(each -> each == '#').count();
    }
}
