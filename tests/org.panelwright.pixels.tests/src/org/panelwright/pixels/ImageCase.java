package org.panelwright.pixels;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;

/** Makes image files with encoders other than ours, and reads them with ours. */
abstract class ImageCase {
    static final Size KEY = new Size(36, 24);
    static final Bitmap PATTERN = Bitmap.of(KEY, (x, y) -> (x * x + 3 * y + x * y) % 7 < 3);

    @TempDir
    Path folder;

    static byte[] encoded(Bitmap bitmap, int type, String format) throws IOException {
        BufferedImage image =
                new BufferedImage(bitmap.size().width(), bitmap.size().height(), type);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, bitmap.ink(x, y) ? 0xFF000000 : type == BufferedImage.TYPE_INT_ARGB ? 0 : -1);
            }
        }
        return encoded(image, format);
    }

    static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, format, bytes));
        return bytes.toByteArray();
    }

    static byte[] svg(String content) {
        return ("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 36 24'>" + content + "</svg>")
                .getBytes(StandardCharsets.UTF_8);
    }

    ImageFile read(byte[] bytes) throws IOException, PictureException {
        return ImageFile.read(Files.write(folder.resolve("my picture.png"), bytes));
    }

    Bitmap onKey(byte[] bytes) throws IOException, PictureException {
        return read(bytes).toBitmap(0, KEY, ImageOptions.DEFAULT);
    }

    PictureException refusal(byte[] bytes) {
        return assertThrows(PictureException.class, () -> onKey(bytes));
    }
}
