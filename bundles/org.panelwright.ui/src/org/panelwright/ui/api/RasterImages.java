package org.panelwright.ui.api;

import java.util.function.IntFunction;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.panelwright.pixels.Raster;

/** Turns rasters into SWT images that are sharp at every screen zoom. The caller disposes of the images. */
public final class RasterImages {
    private static final int PERCENT = 100;

    private RasterImages() {}

    /** One pixel of the raster to a point; on a HiDPI screen the pixels grow as squares. */
    public static Image of(Device device, Raster raster) {
        return of(device, scale -> raster);
    }

    /**
     * An image as large in points as {@code painter}'s raster for scale 1. On a HiDPI screen the painter is asked
     * again, for a raster two or more times as large.
     */
    public static Image of(Device device, IntFunction<Raster> painter) {
        Raster plain = painter.apply(1);
        ImageDataProvider provider = zoom -> {
            ImageData data = data(zoom <= PERCENT ? plain : painter.apply((zoom + PERCENT - 1) / PERCENT));
            int width = Math.max(1, Math.round(plain.width() * zoom / (float) PERCENT));
            int height = Math.max(1, Math.round(plain.height() * zoom / (float) PERCENT));
            return data.width == width && data.height == height ? data : data.scaledTo(width, height);
        };
        return new Image(device, provider);
    }

    /** The raster pixel for pixel, with its transparency. Any thread may call. */
    public static ImageData data(Raster raster) {
        int[] pixels = raster.pixels();
        byte[] colours = new byte[pixels.length * 3];
        byte[] alphas = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            alphas[i] = (byte) (pixels[i] >>> 24);
            colours[3 * i] = (byte) (pixels[i] >> 16);
            colours[3 * i + 1] = (byte) (pixels[i] >> 8);
            colours[3 * i + 2] = (byte) pixels[i];
        }
        PaletteData palette = new PaletteData(0xFF0000, 0xFF00, 0xFF);
        ImageData data = new ImageData(raster.width(), raster.height(), 24, palette, 1, colours);
        data.alphaData = alphas;
        return data;
    }
}
