package org.panelwright.authoring.drawing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.panelwright.authoring.Refusal;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.files.UserFile;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.BitmapFiles;
import org.panelwright.pixels.ImageFile;
import org.panelwright.pixels.ImageOptions;
import org.panelwright.pixels.PictureException;
import org.panelwright.pixels.Size;

/** An image file that is open in the pixel editor. */
public final class PixelFile {
    private static final int MEBIBYTE_LIMIT = 32;
    private static final int GREY_LEVELS = 256;

    private final Path file;
    private final byte[] content;

    private final Optional<String> mismatch;

    /** @param area the size of the drawing that is to be saved */
    public PixelFile(Path file, Size area) throws Refusal {
        this.file = file;
        try {
            content = UserFile.read(file, MEBIBYTE_LIMIT);
            mismatch = mismatch(ImageFile.read(file), area);
        } catch (InputException e) {
            throw new Refusal(e.getMessage());
        } catch (PictureException e) {
            throw new Refusal(e.problem(), e.remedy());
        }
    }

    /** Whether the file's format can hold a drawing pixel for pixel. */
    public boolean isWritable() {
        return encoder().isPresent();
    }

    /** What would be lost by overwriting the file, as a clause such as "is 640x480 pixels". The user must be asked first. */
    public Optional<String> loss() {
        try {
            return Arrays.equals(content, UserFile.read(file, MEBIBYTE_LIMIT))
                    ? mismatch
                    : Optional.of("has been changed by another program");
        } catch (InputException e) {
            return Optional.of("can no longer be read");
        }
    }

    /**
     * Replaces the file in one step, in its own format.
     *
     * @param agreed the user has been told the {@link #loss()} and accepts it
     */
    public void save(Bitmap drawn, boolean agreed) throws Refusal {
        Optional<String> loss = loss();
        if (!isWritable() || loss.isPresent() && !agreed) {
            throw new Refusal(file.getFileName() + " " + loss.orElseThrow(), "keep the drawing in the design instead");
        }
        try {
            AtomicFile.write(file, encoder().orElseThrow().apply(drawn));
        } catch (InputException e) {
            throw new Refusal(e.getMessage());
        }
    }

    private Optional<String> mismatch(ImageFile image, Size area) throws PictureException {
        if (!isWritable()) {
            return Optional.of("is not a BMP, PNG or GIF");
        } else if (image.frameCount() > 1) {
            return Optional.of("is an animation");
        } else if (!image.size().equals(area)) {
            return Optional.of("is " + image.size() + " pixels, not " + area);
        } else if (Set.copyOf(image.toGreyPhases(0, area, ImageOptions.DEFAULT, GREY_LEVELS))
                        .size()
                > 1) {
            return Optional.of("has colours or greys");
        }
        return !startsWith("BM") && isTransparent() ? Optional.of("has transparent parts") : Optional.empty();
    }

    private boolean isTransparent() {
        try {
            BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(content)));
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            return Arrays.stream(pixels).anyMatch(argb -> argb >>> 24 != 0xFF);
        } catch (IOException e) {
            // In doubt the user is asked.
            return true;
        }
    }

    private Optional<Function<Bitmap, byte[]>> encoder() {
        Map<String, Function<Bitmap, byte[]>> bySignature =
                Map.of("BM", BitmapFiles::bmp, "\u0089PNG", BitmapFiles::png, "GIF8", BitmapFiles::gif);
        return bySignature.keySet().stream()
                .filter(this::startsWith)
                .findFirst()
                .map(bySignature::get);
    }

    private boolean startsWith(String signature) {
        return new String(content, 0, Math.min(content.length, signature.length()), StandardCharsets.ISO_8859_1)
                .equals(signature);
    }
}
