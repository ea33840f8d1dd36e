package org.panelwright.pixels.encode;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;
import org.panelwright.pixels.Size;

/** A raster reduced to the 256 colours of a GIF, of which the first is transparent if anything is. */
public record GifFrame(Size size, int[] palette, byte[] indexes) {
    private static final int MOST_COLOURS = 255;

    public static GifFrame of(Raster raster) {
        int[] pixels = raster.pixels();
        Map<Integer, Integer> counts = new HashMap<>();
        for (int start = 0, end = 0; start < pixels.length; start = end) {
            while (end < pixels.length && pixels[end] == pixels[start]) {
                end++;
            }
            counts.merge(flattened(pixels[start]), end - start, Integer::sum);
        }
        int[] palette = palette(counts);
        Map<Integer, Byte> nearest = new HashMap<>();
        byte[] indexes = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            indexes[i] = i > 0 && pixels[i] == pixels[i - 1]
                    ? indexes[i - 1]
                    : nearest.computeIfAbsent(flattened(pixels[i]), colour -> nearest(colour, palette));
        }
        return new GifFrame(raster.size(), palette, indexes);
    }

    private static int flattened(int argb) {
        return argb >>> 24 < 0x80 ? 0 : argb | 0xFF000000;
    }

    /** The commonest colours, kept ever further apart until they are few enough. Large flat areas stay exact. */
    private static int[] palette(Map<Integer, Integer> counts) {
        List<Integer> colours = new ArrayList<>(counts.keySet());
        colours.sort(Comparator.comparing((Integer colour) -> colour != 0)
                .thenComparing(colour -> -counts.get(colour))
                .thenComparing(Comparator.naturalOrder()));
        for (int step = 1; ; step += 1 + step / 4) {
            Map<Integer, Integer> cubes = new LinkedHashMap<>();
            for (int colour : colours) {
                Rgb rgb = Rgb.of(colour);
                int cube = new Rgb(rgb.red() / step, rgb.green() / step, rgb.blue() / step).packed();
                cubes.putIfAbsent(colour == 0 ? -1 : cube, colour);
            }
            if (cubes.size() <= MOST_COLOURS) {
                return cubes.values().stream().mapToInt(Integer::intValue).toArray();
            }
        }
    }

    private static byte nearest(int colour, int[] palette) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < palette.length; i++) {
            int distance = 0;
            for (int shift = 0; shift < 32; shift += 8) {
                int difference = (colour >> shift & 0xFF) - (palette[i] >> shift & 0xFF);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return (byte) best;
    }

    BufferedImage image() {
        int[] colours = Arrays.copyOf(palette, 256);
        IndexColorModel model = new IndexColorModel(8, colours.length, colours, 0, false, palette[0] == 0 ? 0 : -1, 0);
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_BYTE_INDEXED, model);
        image.getRaster().setDataElements(0, 0, size.width(), size.height(), indexes);
        return image;
    }
}
