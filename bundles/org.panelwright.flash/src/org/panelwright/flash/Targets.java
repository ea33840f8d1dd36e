package org.panelwright.flash;

import org.panelwright.machine.hardware.Address;

/** Where a press or the end of a loop sends switch 1 and switch 2. {@link Address#NONE} leaves a switch alone. */
public record Targets(Address first, Address second) {
    public static final Targets NONE = new Targets(Address.NONE, Address.NONE);
}
