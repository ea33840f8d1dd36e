package org.panelwright.deploy;

import java.util.Optional;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Board;

/** What is to be put on a device. */
public record Deployable(Optional<FlashImage> flash) {
    public static Deployable of(FlashImage flash) {
        return new Deployable(Optional.of(flash));
    }

    public Board board() {
        return flash.orElseThrow().board();
    }
}
