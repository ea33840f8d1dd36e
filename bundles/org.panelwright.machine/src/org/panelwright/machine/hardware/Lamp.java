package org.panelwright.machine.hardware;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.panelwright.pixels.Rgb;

/** A kind of backlight, and how its codes map to colours. The two lowest bits of every code are set. */
public enum Lamp {
    /** RRGGBB11, each LED on if either of its bits is. */
    RGB,
    /** xxRRGG11, each LED on if either of its bits is. */
    BICOLOUR,
    /** RRGGBB11 with four levels a colour. */
    RGB_LEVELS;

    private static final int FIXED_BITS = 0b11;
    private static final int LEVEL_STEP = 85;

    /** The code for a named colour. White on a bicolour part is both LEDs; it has no other colour with blue in it. */
    public Optional<BacklightCode> code(Colour colour) {
        boolean missing =
                this == BICOLOUR && colour != Colour.WHITE && colour.rgb().blue() > 0;
        return missing ? Optional.empty() : Optional.of(nearest(colour.rgb()));
    }

    public BacklightCode nearest(Rgb colour) {
        int red = level(colour.red());
        int green = level(colour.green());
        int bits = this == BICOLOUR ? red << 4 | green << 2 : red << 6 | green << 4 | level(colour.blue()) << 2;
        return new BacklightCode(bits | FIXED_BITS);
    }

    /** The light that the code gives. */
    public Rgb light(BacklightCode code) {
        int bits = code.value();
        return this == BICOLOUR
                ? new Rgb(brightness(bits >> 4), brightness(bits >> 2), 0)
                : new Rgb(brightness(bits >> 6), brightness(bits >> 4), brightness(bits >> 2));
    }

    /** The name of the light that the code gives, if it has one. */
    public Optional<Colour> name(BacklightCode code) {
        Rgb light = light(code);
        return Arrays.stream(Colour.values())
                .filter(colour -> colour.rgb().equals(light))
                .findFirst();
    }

    /** As a design would write it: {@code red}, {@code red blink off} or {@code 0x93}. */
    public String describe(Backlight backlight) {
        Function<BacklightCode, String> word = code -> name(code)
                .filter(colour -> code(colour).equals(Optional.of(code)))
                .map(Colour::word)
                .orElse("0x" + code);
        return word.apply(backlight.on()) + (backlight.blinks() ? " blink " + word.apply(backlight.off()) : "");
    }

    /** One code for each colour that this lamp can show. */
    public List<BacklightCode> palette() {
        return IntStream.range(0, 64)
                .mapToObj(bits -> nearest(light(new BacklightCode(bits << 2))))
                .distinct()
                .toList();
    }

    private int level(int channel) {
        if (this == RGB_LEVELS) {
            return (channel + LEVEL_STEP / 2) / LEVEL_STEP;
        }
        return channel >= 128 ? 3 : 0;
    }

    private int brightness(int bits) {
        int level = bits & 3;
        return this == RGB_LEVELS || level == 0 ? level * LEVEL_STEP : 255;
    }
}
