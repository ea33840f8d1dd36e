package org.panelwright.compiler.kit;

import java.util.List;
import java.util.Optional;
import org.panelwright.flash.Targets;
import org.panelwright.machine.hardware.Address;

/**
 * One loop of the firmware: consecutive addresses that share their timers and links. A state is one run or a chain of
 * them. A raw block is a run too, but only as something to point at.
 */
final class Run {
    /** Positions in {@link #links}: the press addresses for switch 1 and 2, then the jump addresses. */
    static final int PRESS = 0;

    static final int JUMP = 2;

    /** What two runs must share, beside their links, to be one. */
    record Content(List<Slide> slides, Optional<Address> pin) {}

    final Content content;

    /** Null where a field is 0000, "no change". */
    final Run[] links = new Run[4];

    /** The run that stands for this one after merging. */
    Run merged = this;

    Address address;

    Run(List<Slide> slides, Optional<Address> pin) {
        content = new Content(slides, pin);
    }

    static Run raw(Address address) {
        Run run = new Run(List.of(), Optional.of(address));
        run.address = address;
        return run;
    }

    int size() {
        return content.slides().size();
    }

    Targets targets(int kind) {
        return new Targets(target(links[kind]), target(links[kind + 1]));
    }

    private static Address target(Run link) {
        return link == null ? Address.NONE : link.merged.address;
    }
}
