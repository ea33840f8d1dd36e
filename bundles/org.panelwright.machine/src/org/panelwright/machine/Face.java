package org.panelwright.machine;

import java.util.List;
import org.panelwright.pixels.Bitmap;

/** What a module's glass shows. */
public sealed interface Face {
    /**
     * A picture of the part's size.
     *
     * @param greyPhases bitmaps to alternate for grey levels where the hardware can; empty for black and white
     */
    record Graphic(Bitmap bitmap, List<Bitmap> greyPhases) implements Face {
        public Graphic(Bitmap bitmap) {
            this(bitmap, List.of());
        }
    }

    /** The lines of a character display, each padded to its width. */
    record Characters(List<String> lines, Bitmap bitmap) implements Face {}

    /** The glass as pixels. */
    Bitmap bitmap();
}
