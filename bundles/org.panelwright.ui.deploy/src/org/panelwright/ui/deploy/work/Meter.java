package org.panelwright.ui.deploy.work;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import org.panelwright.deploy.Progress;

/** Hears a job's progress on its thread, and words it for the UI thread. */
public final class Meter implements Progress {
    private static final Duration SETTLING = Duration.ofMillis(700);

    private record Reading(String stage, int done, int total, long stageStart, long at) {}

    private final LongSupplier clock;
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private volatile Reading reading = new Reading("Preparing", 0, 0, 0, 0);
    private volatile boolean cancelled;

    /** @param clock in nanoseconds */
    Meter(LongSupplier clock) {
        this.clock = clock;
    }

    @Override
    public void update(String stage, int done, int total) {
        // A request to press a switch is over once the job moves on.
        notes.removeIf(note -> note.startsWith("Press "));
        long now = clock.getAsLong();
        boolean goesOn = stage.equals(reading.stage) && done >= reading.done;
        reading = new Reading(stage, done, total, goesOn ? reading.stageStart : now, now);
    }

    @Override
    public void note(String message) {
        notes.add(Wording.sentence(message));
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Of the present stage. */
    double share() {
        Reading now = reading;
        return now.total == 0 ? 0 : (double) now.done / now.total;
    }

    String describe() {
        Reading now = reading;
        if (now.total == 0) {
            return now.stage + "…" + (now.done == 0 ? "" : " " + now.done + " so far");
        }
        String share = now.stage + " " + 100L * now.done / now.total + "%";
        Duration spent = Duration.ofNanos(now.at - now.stageStart);
        if (now.done == 0 || now.done >= now.total || spent.compareTo(SETTLING) < 0) {
            return share;
        }
        long left = spent.multipliedBy(now.total - now.done)
                .dividedBy(now.done)
                .plusMillis(999)
                .toSeconds();
        return share + ", " + (left < 60 ? "" : left / 60 + " min ") + left % 60 + " s left";
    }
}
