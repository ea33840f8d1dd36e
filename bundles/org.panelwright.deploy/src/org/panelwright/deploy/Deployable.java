package org.panelwright.deploy;

import java.util.Optional;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Board;

/**
 * What is to be put on a device. A kit needs the flash image, which is all that a {@code .flash} file gives; a directly
 * wired panel needs the machine.
 */
public record Deployable(Optional<Machine> machine, Optional<FlashImage> flash) {
    public Deployable {
        if (machine.isEmpty() && flash.isEmpty()) {
            throw new IllegalArgumentException("nothing to deploy");
        }
    }

    public static Deployable of(FlashImage flash) {
        return new Deployable(Optional.empty(), Optional.of(flash));
    }

    public static Deployable of(Machine machine) {
        return new Deployable(Optional.of(machine), Optional.empty());
    }

    public static Deployable of(Machine machine, FlashImage flash) {
        return new Deployable(Optional.of(machine), Optional.of(flash));
    }

    public Board board() {
        return flash.map(FlashImage::board)
                .orElseGet(() -> machine.orElseThrow().board());
    }
}
