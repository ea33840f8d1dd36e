package org.panelwright.cli.kit;

import java.time.Duration;
import org.panelwright.cli.Console;
import org.panelwright.deploy.Progress;

/** Shows progress on standard error: a bar that is redrawn on a terminal, and a line now and then in a log. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final Duration REDRAW = Duration.ofMillis(100);
    private static final Duration LOG_INTERVAL = Duration.ofSeconds(5);
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final Console console;
    private String currentStage = "";
    private long stageStart;
    private long lastShown;

    ProgressBar(Console console) {
        this.console = console;
    }

    @Override
    public void update(String stage, int done, int total) {
        long now = System.nanoTime();
        if (!stage.equals(currentStage)) {
            currentStage = stage;
            stageStart = now;
        } else if (now - lastShown < (console.isTerminal() ? REDRAW : LOG_INTERVAL).toNanos()) {
            return;
        }
        lastShown = now;
        String detail = total == 0 ? (done == 0 ? "" : " " + done) : share(done, total, now - stageStart);
        if (console.isTerminal()) {
            int filled = total == 0 ? 0 : (int) ((long) WIDTH * done / total);
            String bar = total == 0 ? "" : " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "]";
            console.err().print(CLEAR_LINE + stage + bar + detail);
            console.err().flush();
        } else {
            console.tell(done == 0 ? stage + "..." : stage + detail);
        }
    }

    private static String share(int done, int total, long nanos) {
        long secondsLeft =
                done == 0 ? 0 : Duration.ofNanos(nanos / done * (total - done)).toSeconds();
        return " " + 100L * done / total + "%" + (secondsLeft > 1 ? ", " + secondsLeft + " s left" : "");
    }

    @Override
    public void note(String message) {
        close();
        console.tell(message);
    }

    @Override
    public boolean cancelled() {
        return console.cancelled();
    }

    /** Takes the bar off the screen. */
    @Override
    public void close() {
        if (console.isTerminal()) {
            console.err().print(CLEAR_LINE);
            console.err().flush();
        }
    }
}
