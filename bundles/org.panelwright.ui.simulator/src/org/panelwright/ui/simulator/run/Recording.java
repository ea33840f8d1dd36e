package org.panelwright.ui.simulator.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Situation;
import org.panelwright.machine.run.Interpreter;

/**
 * Clicks and the waits between them, on their way to becoming a scenario. The times are rounded as far as they can be
 * without changing what the panel did, and the expectations come from replaying the rounded times, so they hold.
 */
final class Recording {
    private static final List<Duration> GRAINS =
            List.of(Duration.ofMillis(100), Duration.ofMillis(10), Duration.ofMillis(1));

    private record Click(ModuleId module, Duration down, Duration up) {}

    private record Replay(List<String> lines, List<Situation> seen) {}

    private final Machine machine;
    private final List<Click> clicks = new ArrayList<>();
    /** Where the panel stood before and after each click. */
    private final List<Situation> seen = new ArrayList<>();

    Recording(Machine machine) {
        this.machine = machine;
    }

    /** To be called before the interpreter hears of the press. */
    void press(ModuleId module, Interpreter panel) {
        clicks.add(new Click(module, panel.now(), panel.now()));
        seen.add(panel.situation());
    }

    /** To be called after the interpreter has heard of the release. */
    void release(Interpreter panel) {
        Click click = clicks.remove(clicks.size() - 1);
        clicks.add(new Click(click.module, click.down, panel.now()));
        seen.add(panel.situation());
    }

    List<String> lines(Interpreter panel) {
        seen.add(panel.situation());
        Replay replay = null;
        for (Duration grain : GRAINS) {
            for (boolean alwaysHold : List.of(false, true)) {
                replay = replay(grain, alwaysHold, panel.now());
                if (replay.seen.equals(seen)) {
                    return replay.lines;
                }
            }
        }
        return replay.lines;
    }

    private Replay replay(Duration grain, boolean alwaysHold, Duration end) {
        ScenarioWriter writer = new ScenarioWriter(machine);
        List<Situation> replayed = new ArrayList<>();
        Duration time = Duration.ZERO;
        for (Click click : clicks) {
            Duration down = round(click.down, grain);
            writer.pass(down.minus(time));
            replayed.add(writer.situation());
            Duration held = round(click.up, grain).minus(down);
            if (!alwaysHold && !writer.awaitsHold(click.module, click.up.minus(click.down))) {
                held = Duration.ZERO;
            }
            writer.press(click.module, held);
            replayed.add(writer.situation());
            time = down.plus(held);
        }
        writer.pass(round(end, grain).minus(time));
        replayed.add(writer.situation());
        return new Replay(writer.finish(), replayed);
    }

    private static Duration round(Duration time, Duration grain) {
        return grain.multipliedBy(time.plus(grain.dividedBy(2)).dividedBy(grain));
    }
}
