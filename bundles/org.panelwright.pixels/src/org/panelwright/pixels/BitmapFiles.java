package org.panelwright.pixels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import org.panelwright.pixels.encode.Png;

/** A bitmap as an image file, black ink on white. */
public final class BitmapFiles {
    private static final int BMP_PIXEL_OFFSET = 62;
    private static final int BMP_INFO_HEADER = 40;
    private static final int PIXELS_PER_METRE = 3780;

    private BitmapFiles() {}

    public static byte[] png(Bitmap bitmap) {
        return Png.of(bitmap);
    }

    /** One bit a pixel, bottom row first, black first in the palette: the form that NKK's software reads. */
    public static byte[] bmp(Bitmap bitmap) {
        Size size = bitmap.size();
        int stride = (size.width() + 31) / 32 * 4;
        int length = stride * size.height();
        ByteBuffer file = ByteBuffer.allocate(BMP_PIXEL_OFFSET + length).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'B').put((byte) 'M').putInt(file.limit()).putInt(0).putInt(BMP_PIXEL_OFFSET);
        file.putInt(BMP_INFO_HEADER).putInt(size.width()).putInt(size.height());
        file.putShort((short) 1).putShort((short) 1).putInt(0).putInt(length);
        file.putInt(PIXELS_PER_METRE).putInt(PIXELS_PER_METRE).putInt(0).putInt(0);
        file.putInt(0x000000).putInt(0xFFFFFF);
        for (int y = size.height() - 1; y >= 0; y--) {
            file.put(Arrays.copyOf(Png.whiteBits(bitmap, y), stride));
        }
        return file.array();
    }

    public static byte[] gif(Bitmap bitmap) {
        Raster raster = new Raster(bitmap.size());
        raster.fill(Rgb.of(0xFFFFFF));
        raster.draw(bitmap, 0, 0, Rgb.of(0), 1);
        AnimatedGif gif = new AnimatedGif();
        gif.add(raster, Duration.ZERO);
        return gif.bytes();
    }
}
