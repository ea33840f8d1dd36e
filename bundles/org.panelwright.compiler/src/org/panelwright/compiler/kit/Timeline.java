package org.panelwright.compiler.kit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.compiler.report.Report;
import org.panelwright.flash.Timers;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Look;
import org.panelwright.machine.State;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.hardware.Address;

/** Spreads a look over addresses. A kit has no counter, so every pass of a loop that ends is written out. */
final class Timeline {
    private static final double TOLERANCE = 0.01;

    private record Stretch(Frame frame, Duration duration) {}

    private final Duration tick;
    private final boolean exact;
    private final Report report;
    private final Map<Long, List<Timers>> factored = new HashMap<>();

    /** @param exact spend an extra address on a duration that has no two factors */
    Timeline(Duration tick, boolean exact, Report report) {
        this.tick = tick;
        this.exact = exact;
        this.report = report;
    }

    /** @param ending the timer that ends the stay, if any does */
    List<Slide> slides(State state, Look look, Optional<Trigger> ending) {
        Frame first = look.frames().get(0);
        boolean still = look.frames().stream()
                .allMatch(frame ->
                        frame.face().equals(first.face()) && frame.backlight().equals(first.backlight()));
        if (still && ending.isEmpty()) {
            return List.of(new Slide(first.face().bitmap(), first.backlight(), Timers.STOPPED));
        }
        Duration total = ending.map(look::until).orElseGet(look::pass);
        List<Stretch> stretches = still ? List.of(new Stretch(first, total)) : stretches(state, look, total);
        List<Slide> slides = new ArrayList<>();
        long fewest = 0;
        for (Stretch stretch : stretches) {
            long ticks = Math.max(1, Math.round(seconds(stretch.duration()) / seconds(tick)));
            fewest += TimerFactors.blocks(ticks);
            requireRoom(state, fewest);
            List<Timers> timers = factored.computeIfAbsent(ticks, exact ? TimerFactors::exact : TimerFactors::nearest);
            warnIfOff(
                    state,
                    stretch.duration(),
                    tick.multipliedBy(
                            timers.stream().mapToLong(TimerFactors::ticks).sum()));
            timers.forEach(each -> slides.add(
                    new Slide(stretch.frame().face().bitmap(), stretch.frame().backlight(), each)));
        }
        return slides;
    }

    private static List<Stretch> stretches(State state, Look look, Duration total) {
        requireRoom(
                state,
                (long) (seconds(total) / seconds(look.pass())) * look.frames().size());
        List<Stretch> stretches = new ArrayList<>();
        Duration left = total;
        while (!left.isZero()) {
            Frame frame = look.frames().get(stretches.size() % look.frames().size());
            Duration shown = frame.duration().compareTo(left) < 0 ? frame.duration() : left;
            stretches.add(new Stretch(frame, shown));
            left = left.minus(shown);
        }
        return stretches;
    }

    private static void requireRoom(State state, long addresses) {
        if (addresses > Address.COUNT) {
            throw new Rejection(
                    CompilerProblem.DOES_NOT_FIT,
                    state.place(),
                    "the design does not fit: " + state.name() + " alone needs at least " + addresses + " of the kit's "
                            + Address.COUNT + " addresses, one for each frame of each pass and each 65s of waiting",
                    "use fewer frames or passes, or a shorter time");
        }
    }

    private void warnIfOff(State state, Duration wanted, Duration got) {
        if (Math.abs(seconds(got) / seconds(wanted) - 1) > TOLERANCE) {
            report.warning(
                    CompilerProblem.INEXACT_DURATION,
                    state.place(),
                    Durations.describe(wanted) + " in " + state.name() + " lasts " + Durations.describe(got)
                            + " on the kit, more than 1 % off",
                    "use a multiple of " + Durations.describe(tick));
        }
    }

    private static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }
}
