package org.panelwright.pixels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImageFormatsTest extends ImageCase {
    @Test
    void exactPicturesPassPixelForPixel() throws IOException, PictureException {
        for (String format : List.of("png", "bmp", "gif")) {
            for (int type : new int[] {
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_INT_RGB
            }) {
                ImageFile image = read(encoded(PATTERN, type, format));
                for (Fit fit : Fit.values()) {
                    assertEquals(PATTERN, image.toBitmap(0, KEY, new ImageOptions(fit, Alignment.CENTRED, false)));
                    assertEquals(PATTERN, image.toBitmap(0, KEY, new ImageOptions(fit, Alignment.CENTRED, true)));
                }
            }
        }
        assertEquals(PATTERN, onKey(encoded(PATTERN, BufferedImage.TYPE_INT_ARGB, "png")));
        assertEquals(PATTERN, onKey(encoded(PATTERN, BufferedImage.TYPE_USHORT_GRAY, "png")));
        assertEquals(PATTERN, onKey(encoded(PATTERN, BufferedImage.TYPE_USHORT_565_RGB, "bmp")));
    }

    @Test
    void readsEveryBmpHeaderDepthAndOrder() throws IOException, PictureException {
        for (int header : new int[] {12, 40, 52, 56, 64, 108, 124}) {
            for (int depth : new int[] {1, 2, 4, 8, 16, 24, 32}) {
                for (int variant = 0; variant < 4; variant++) {
                    byte[] file = bmp(header, depth, header > 12 && variant > 1, variant % 2);
                    assertEquals(PATTERN, onKey(file), header + " " + depth + " " + variant);
                }
            }
        }
    }

    /** With a gap before the pixels, rubbish in the padding, and no sizes in the header. */
    private static byte[] bmp(int header, int depth, boolean topDown, int blackIndex) {
        int stride = (36 * depth + 31) / 32 * 4;
        int offset = 14 + header + 8 + 6;
        ByteBuffer file = ByteBuffer.allocate(offset + 24 * stride).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0x4D42).putLong(0).putInt(offset).putInt(header);
        if (header == 12) {
            file.putInt(24 << 16 | 36);
        } else {
            file.putInt(36).putInt(topDown ? -24 : 24);
        }
        file.putInt(depth << 16 | 1);
        file.put(14 + header + (1 - blackIndex) * (header == 12 ? 3 : 4), new byte[] {-1, -1, -1});
        Arrays.fill(file.array(), offset, file.limit(), (byte) -1);
        for (int y = 0; y < 24; y++) {
            for (int bit = 0; bit < 36 * depth; bit++) {
                boolean ink = PATTERN.ink(bit / depth, topDown ? y : 23 - y);
                boolean set = depth > 8 ? !ink : bit % depth == depth - 1 && ink == (blackIndex == 1);
                file.array()[offset + y * stride + bit / 8] ^= set ? 0 : 0x80 >> bit % 8;
            }
        }
        return file.array();
    }

    @Test
    void turnsAJpegAsExifSays() throws IOException, PictureException {
        byte[] plain =
                encoded(Bitmap.of(new Size(32, 16), (x, y) -> x < 8 && y < 8), BufferedImage.TYPE_INT_RGB, "jpeg");
        List<String> corners = List.of("#./..", ".#/..", "../.#", "../#.", "#./..", ".#/..", "../.#", "../#.");
        for (int orientation = 1; orientation <= 8; orientation++) {
            byte[] exif = HexFormat.of()
                    .parseHex("FFD8FFE10022457869660000" + "4D4D002A000000080001" + "0112000300000001000" + orientation
                            + "000000000000");
            ImageFile image = read(ByteBuffer.allocate(exif.length + plain.length - 2)
                    .put(exif)
                    .put(plain, 2, plain.length - 2)
                    .array());
            Size size = orientation < 5 ? new Size(32, 16) : new Size(16, 32);
            Bitmap upright = image.toBitmap(0, size, ImageOptions.DEFAULT);
            Bitmap seen =
                    Bitmap.of(new Size(2, 2), (x, y) -> upright.ink(x * (size.width() - 1), y * (size.height() - 1)));
            assertEquals(size, image.size());
            assertEquals(corners.get(orientation - 1), String.join("/", seen.rows()));
        }
    }

    @Test
    void readsACmykJpeg() throws IOException, PictureException {
        try (InputStream file = ImageFormatsTest.class.getResourceAsStream("cmyk.jpg")) {
            // Stripes of 9 pixels: black, white, blue, yellow.
            assertEquals(Bitmap.of(KEY, (x, y) -> x / 9 % 2 == 0), onKey(file.readAllBytes()));
        }
    }

    @Test
    void honoursGifDisposal() throws IOException, PictureException {
        StringBuilder hex = new StringBuilder("474946383961" + "04000100800000" + "000000FFFFFF");
        int[] disposals = {1, 2, 3, 1};
        for (int x = 0; x < 4; x++) {
            // One black pixel at column x, for 50x milliseconds.
            hex.append(String.format(
                    "21F904%02X%02X000000" + "2C%02X0000000100010000" + "0202440100", disposals[x] << 2, 5 * x, x));
        }
        ImageFile gif = read(HexFormat.of().parseHex(hex + "3B"));
        List<String> frames = new ArrayList<>();
        for (int i = 0; i < gif.frameCount(); i++) {
            frames.add(gif.toBitmap(i, gif.size(), ImageOptions.DEFAULT) + " "
                    + gif.delay(i).toMillis());
        }
        assertEquals(List.of("#... 100", "##.. 50", "#.#. 100", "#..# 150"), frames);
    }

    @Test
    void drawsSvgAtAnySize() throws IOException, PictureException {
        byte[] drawing = svg("<rect x='2' y='3' width='1' height='5' fill='currentColor'/>");
        assertEquals(Bitmap.of(KEY, (x, y) -> x == 2 && y >= 3 && y < 8), onKey(drawing));
        assertEquals(
                new Size(2, 10),
                read(drawing)
                        .toBitmap(0, new Size(72, 48), ImageOptions.DEFAULT)
                        .trimmed()
                        .size());
        String saved =
                "<?xml version='1.0'?><!DOCTYPE svg SYSTEM 'absent.dtd'>" + new String(drawing, StandardCharsets.UTF_8);
        assertEquals(onKey(drawing), onKey(saved.getBytes(StandardCharsets.UTF_16)));
    }
}
