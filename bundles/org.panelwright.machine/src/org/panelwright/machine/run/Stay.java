package org.panelwright.machine.run;

import java.time.Duration;
import java.util.Optional;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Look;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.Values;

/** One module's time in one state: which frame it shows and when its timers are due. */
final class Stay {
    private final State state;
    private final Look look;
    private final Optional<Reaction> ending;
    private final Optional<Duration> endsAt;
    private int frame;
    private Duration frameSince;

    Stay(State state, Look look, Values values, Duration now) {
        this.state = state;
        this.look = look;
        ending = state.ending(values);
        endsAt = ending.map(reaction -> now.plus(look.until(reaction.trigger())));
        frameSince = now;
    }

    State state() {
        return state;
    }

    int frame() {
        return frame;
    }

    Frame shown() {
        return look.frames().get(frame);
    }

    Optional<Duration> nextTimer() {
        if (look.frames().size() == 1) {
            return endsAt;
        }
        Duration frameEnd = frameSince.plus(shown().duration());
        return endsAt.filter(end -> end.compareTo(frameEnd) < 0).or(() -> Optional.of(frameEnd));
    }

    /** The reaction that ends the stay, if it is due at this time. */
    Optional<Reaction> endingAt(Duration time) {
        return endsAt.filter(time::equals).flatMap(end -> ending);
    }

    void nextFrame(Duration now) {
        frame = (frame + 1) % look.frames().size();
        frameSince = now;
    }
}
