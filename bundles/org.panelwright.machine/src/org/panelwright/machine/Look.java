package org.panelwright.machine;

import java.time.Duration;
import java.util.List;
import org.panelwright.machine.hardware.Backlight;

/** A state as one part shows it: a still frame, or the frames of a loop and how many passes lead to its end. */
public record Look(List<Frame> frames, int passes) {
    public static Look still(Face face, Backlight backlight) {
        return new Look(List.of(new Frame(face, backlight, Duration.ZERO)), 1);
    }

    public boolean isStill() {
        return frames.get(0).duration().isZero();
    }

    public Duration pass() {
        return frames.stream().map(Frame::duration).reduce(Duration.ZERO, Duration::plus);
    }

    /** How long after entry a reaction to this timer fires. */
    public Duration until(Trigger timer) {
        return timer instanceof Trigger.After after ? after.delay() : pass().multipliedBy(passes);
    }
}
