package org.panelwright.authoring.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.authoring.Refusal;
import org.panelwright.pixels.AnimatedGif;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.BitmapFiles;
import org.panelwright.pixels.ImageFile;
import org.panelwright.pixels.ImageOptions;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;

class PixelFileTest {
    private static final Size AREA = new Size(36, 24);
    private static final Bitmap OLD = Bitmap.of(AREA, (x, y) -> x == y);
    private static final Bitmap DRAWN = Bitmap.of(AREA, (x, y) -> (x + 2 * y) % 5 == 0);

    @TempDir
    Path folder;

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("picture.png"), content);
    }

    private static byte[] filled(int argb) {
        Raster raster = new Raster(AREA);
        raster.fill(0, 0, AREA.width(), AREA.height(), argb);
        return raster.png();
    }

    @Test
    void aBlackAndWhiteFileKeepsItsFormatWhateverItIsCalled() throws Exception {
        for (byte[] content :
                List.of(BitmapFiles.bmp(OLD), BitmapFiles.png(OLD), BitmapFiles.gif(OLD), filled(0xFFFFFFFF))) {
            Path file = file(content);
            new PixelFile(file, AREA).save(DRAWN, false);
            assertEquals(DRAWN, ImageFile.read(file).toBitmap(0, AREA, ImageOptions.DEFAULT));
            assertArrayEquals(Arrays.copyOf(content, 2), Arrays.copyOf(Files.readAllBytes(file), 2));
        }
    }

    @Test
    void nothingElseIsOverwrittenUnasked() throws Exception {
        AnimatedGif animation = new AnimatedGif();
        for (int colour : new int[] {0, 0xFFFFFF}) {
            Raster frame = new Raster(AREA);
            frame.fill(Rgb.of(colour));
            animation.add(frame, Duration.ofSeconds(1));
        }
        Map<String, byte[]> cases = Map.of(
                "has colours or greys", filled(0xFF0000FF),
                "has transparent parts", filled(0),
                "is an animation", animation.bytes(),
                "is 8x8 pixels, not 36x24", BitmapFiles.png(Bitmap.blank(new Size(8, 8))));
        for (Map.Entry<String, byte[]> each : cases.entrySet()) {
            Path file = file(each.getValue());
            PixelFile opened = new PixelFile(file, AREA);
            assertEquals(Optional.of(each.getKey()), opened.loss());
            assertThrows(Refusal.class, () -> opened.save(DRAWN, false));
            assertArrayEquals(each.getValue(), Files.readAllBytes(file));
            opened.save(DRAWN, true);
            assertEquals(DRAWN, ImageFile.read(file).toBitmap(0, AREA, ImageOptions.DEFAULT));
        }
    }

    @Test
    void aChangeByAnotherProgramIsNoticed() throws Exception {
        PixelFile opened = new PixelFile(file(BitmapFiles.png(OLD)), AREA);
        file(BitmapFiles.png(OLD.inverted()));
        assertEquals(Optional.of("has been changed by another program"), opened.loss());
    }

    @Test
    void aVectorDrawingIsNeverOverwritten() throws Exception {
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' width='36' height='24'><rect width='9' height='9'/></svg>";
        Path file = file(svg.getBytes(StandardCharsets.UTF_8));
        assertThrows(Refusal.class, () -> new PixelFile(file, AREA).save(DRAWN, true));
        assertEquals(svg, Files.readString(file));
    }
}
