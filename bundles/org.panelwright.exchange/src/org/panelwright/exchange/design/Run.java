package org.panelwright.exchange.design;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.Targets;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.pixels.Bitmap;

/**
 * Consecutive addresses that are to be written as one state.
 *
 * @param jump where the switches go after the last frame
 * @param parts the kit's loops, if the state is a chain of several
 */
record Run(AttributeBlock head, List<Frame> frames, Targets jump, List<Run> parts) {
    /** What one address shows, and for how many ticks. */
    record Frame(Bitmap picture, Backlight backlight, int ticks) {}

    static Run loop(AttributeBlock head, List<Frame> frames) {
        return new Run(head, frames, head.jump(), List.of());
    }

    static Run chain(List<Run> loops) {
        Run first = loops.get(0);
        List<Frame> frames =
                loops.stream().flatMap(loop -> loop.frames.stream()).toList();
        return loops.size() == 1
                ? first
                : new Run(first.head, frames, loops.get(loops.size() - 1).jump, List.copyOf(loops));
    }

    Address start() {
        return head.address();
    }

    Stream<Address> addresses() {
        return IntStream.range(0, frames.size()).mapToObj(start()::plus);
    }

    boolean isStill() {
        Frame first = frames.get(0);
        return frames.stream()
                .allMatch(frame -> frame.picture.equals(first.picture) && frame.backlight.equals(first.backlight));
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
        return !jump.equals(Targets.NONE);
    }
}
