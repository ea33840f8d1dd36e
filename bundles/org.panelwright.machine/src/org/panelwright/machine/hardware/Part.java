package org.panelwright.machine.hardware;

import org.panelwright.pixels.Size;

/** A kind of module: its glass and its backlight. */
public enum Part {
    LCD36X24("lcd36x24", 36, 24, Lamp.RGB),
    LCD36X24_BICOLOUR("lcd36x24 bicolour", 36, 24, Lamp.BICOLOUR),
    LCD64X32("lcd64x32", 64, 32, Lamp.RGB_LEVELS),
    CHAR16X1("char16x1", 16, 1, Lamp.RGB),
    CHAR16X2("char16x2", 16, 2, Lamp.RGB),
    CHAR20X1("char20x1", 20, 1, Lamp.RGB),
    CHAR20X2("char20x2", 20, 2, Lamp.RGB),
    CHAR20X4("char20x4", 20, 4, Lamp.RGB),
    CHAR40X2("char40x2", 40, 2, Lamp.RGB);

    private final String words;
    private final Size size;
    private final Lamp lamp;

    Part(String words, int width, int height, Lamp lamp) {
        this.words = words;
        this.size = new Size(width, height);
        this.lamp = lamp;
    }

    /** How a design names this part. */
    public String words() {
        return words;
    }

    /** In pixels, or in columns and lines when the part {@link #showsCharacters()}. */
    public Size size() {
        return size;
    }

    public Lamp lamp() {
        return lamp;
    }

    public boolean showsCharacters() {
        return words.startsWith("char");
    }
}
