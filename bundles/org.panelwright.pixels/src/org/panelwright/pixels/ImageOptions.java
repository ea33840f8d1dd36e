package org.panelwright.pixels;

/** How an image becomes a bitmap. Without dithering, what is darker than middle grey is ink. */
public record ImageOptions(Fit fit, Alignment alignment, boolean dither) {
    public static final ImageOptions DEFAULT = new ImageOptions(Fit.CONTAIN, Alignment.CENTRED, false);
}
