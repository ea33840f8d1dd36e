package org.panelwright.machine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.panelwright.files.Place;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.pixels.Bitmap;

/**
 * What a design says about a kit's flash byte for byte. Each block that can be entered is also a {@link State}.
 *
 * @param tick the unit of Timer1 x Timer2
 */
public record RawContent(List<Block> blocks, Setup setup, Duration tick) {
    public static final Duration USUAL_TICK = Duration.ofMillis(1);

    /** One address. Its picture, its attributes or both may stay erased. */
    public record Block(Address address, Optional<Image> image, Optional<Attributes> attributes, Place place) {}

    /** A block's picture. */
    public sealed interface Image {
        /** A picture that is packed in the usual way. */
        record Drawn(Bitmap bitmap) implements Image {}

        /** The bytes themselves, unused bits included. */
        record Packed(List<Byte> bytes) implements Image {}
    }

    /** The fields of an attribute block. Each pair of links is for switch 1 and switch 2. */
    public record Attributes(
            Address end, int timer1, int timer2, List<Link> press, List<Link> jump, Backlight backlight) {}

    /** A press or jump address. */
    public sealed interface Link {
        /** An address as written; 0000 for no change. */
        record Fixed(Address address) implements Link {}

        /** A state, wherever the compiler puts it. */
        record ToState(StateId state) implements Link {}
    }

    /** What address 0000 holds. */
    public sealed interface Setup {
        /** The compiler fills in the start address and the level. */
        record Usual(int customer1, int customer2) implements Setup {}

        /** The 14 bytes after the address. */
        record Exact(List<Byte> bytes) implements Setup {}

        /** No setup block. */
        record Erased() implements Setup {}
    }
}
