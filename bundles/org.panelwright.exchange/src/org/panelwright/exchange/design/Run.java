package org.panelwright.exchange.design;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.Targets;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.pixels.Bitmap;

/** Consecutive addresses whose blocks differ only in their LED codes: what the compiler makes of a state. */
record Run(AttributeBlock head, List<Frame> frames) {
    /** What one address shows. */
    record Frame(Bitmap picture, Backlight backlight) {}

    Address start() {
        return head.address();
    }

    Stream<Address> addresses() {
        return IntStream.range(0, frames.size()).mapToObj(start()::plus);
    }

    /** The length of the shortest pass that, repeated, gives all the frames. */
    int period() {
        int size = frames.size();
        return IntStream.rangeClosed(1, size)
                .filter(period ->
                        size % period == 0 && frames.subList(period, size).equals(frames.subList(0, size - period)))
                .findFirst()
                .orElseThrow();
    }

    boolean jumps() {
        return !head.jump().equals(Targets.NONE);
    }
}
