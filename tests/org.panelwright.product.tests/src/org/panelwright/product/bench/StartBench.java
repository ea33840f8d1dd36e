package org.panelwright.product.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panelwright.product.Installation;
import org.panelwright.product.Patience;
import org.panelwright.product.Screen;

/** The time from the launcher to a visible window, against an empty workbench on the same platform and JVM options. */
public final class StartBench {
    private static final int ROUNDS = 5;

    private StartBench() {}

    /** Takes an empty folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Installation own = new Installation(Path.of(arguments[0], "own"));
        Installation empty = new Installation(Path.of(arguments[0], "empty"));
        empty.addBundle(List.of(EmptyWorkbench.class), EmptyWorkbench.EXTENSIONS);
        List<Long> ours = new ArrayList<>();
        List<Long> theirs = new ArrayList<>();
        try (Screen screen = new Screen(1600, 1000)) {
            ProcessBuilder panelwright = own.ide(screen);
            ProcessBuilder baseline = empty.ide(
                    screen,
                    "-product",
                    "EmptyWorkbench.product",
                    "-application",
                    "EmptyWorkbench.application",
                    "-data",
                    empty.home().toString());
            // The first round fills the caches of OSGi and the disk, and does not count.
            for (int round = 0; round <= ROUNDS; round++) {
                ours.add(millisToWindow(screen, panelwright, "Panelwright"));
                theirs.add(millisToWindow(screen, baseline, "Empty Workbench"));
            }
        }
        long measured = median(ours.subList(1, ours.size()));
        long baseline = median(theirs.subList(1, theirs.size()));
        System.out.println("start to window\t" + measured + "\t" + baseline + "\tms");
        System.out.printf(
                Locale.ROOT,
                "start to window, over an empty workbench\t%.2f\t1.25\ttimes%n",
                measured / (double) baseline);
    }

    static long median(List<Long> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static long millisToWindow(Screen screen, ProcessBuilder launcher, String title) throws IOException {
        long start = System.nanoTime();
        Process process =
                launcher.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        try {
            Patience.until(title, () -> screen.shows(title));
            long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
            // Only an orderly end saves the caches that a user's next start has.
            Patience.until("the end", () -> {
                if (screen.activeTitle().contains(title)) {
                    screen.key("alt+F4");
                }
                return !process.isAlive();
            });
            return millis;
        } finally {
            process.destroyForcibly();
        }
    }
}
