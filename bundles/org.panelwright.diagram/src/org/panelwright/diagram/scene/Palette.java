package org.panelwright.diagram.scene;

import org.panelwright.pixels.Rgb;

/** The colours of a diagram in the light and the dark theme. */
public enum Palette {
    LIGHT,
    DARK;

    /** What a colour is for. */
    public enum Ink {
        CANVAS(0xF3F4F7, 0x1B1E24),
        DOTS(0xD0D5DE, 0x333945),
        CARD(0xFFFFFF, 0x2A2F38),
        SHADOW(0xE2E5EB, 0x14161B),
        BORDER(0xC5CBD6, 0x48505F),
        BEZEL(0x22252B, 0x0E1013),
        TEXT(0x1F2430, 0xE4E8EF),
        MUTED(0x5F697D, 0x9DA6B6),
        PRESS(0x3D5A98, 0x8FB0F2),
        END(0x8B46C9, 0xC79BF5),
        AFTER(0x0B7F86, 0x4FCBD0),
        START(0x1A7F37, 0x63D884),
        SELECTED(0x1F6FEB, 0x5CA4FF),
        ACTIVE(0xF08C00, 0xFFB938),
        WARNING(0xB26A00, 0xE8B349),
        ERROR(0xCF222E, 0xFF7070);

        private final Rgb light;
        private final Rgb dark;

        Ink(int light, int dark) {
            this.light = Rgb.of(light);
            this.dark = Rgb.of(dark);
        }
    }

    public Rgb of(Ink ink) {
        return this == DARK ? ink.dark : ink.light;
    }

    /** A colour thinned with that of the cards; a {@code share} of 1 is the colour itself. */
    public Rgb tint(Ink ink, double share) {
        Rgb from = of(Ink.CARD);
        Rgb to = of(ink);
        return new Rgb(
                (int) (from.red() + (to.red() - from.red()) * share),
                (int) (from.green() + (to.green() - from.green()) * share),
                (int) (from.blue() + (to.blue() - from.blue()) * share));
    }
}
