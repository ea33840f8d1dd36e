package org.panelwright.deploy.gpio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.deploy.gpio.fixture.Designs;
import org.panelwright.deploy.gpio.fixture.FakeKernel;
import org.panelwright.deploy.gpio.fixture.Programs;

/** Times the real {@code live} command on the fake kernel, which stamps every system call. Prints name, measured, limit or baseline, and unit. */
public final class LiveBench {
    private static final int LP = 23;
    private static final int BUTTON = 5;
    private static final int ROWS = 4000;
    private static final int MANY = 193;
    private static final double WIRE_MILLIS = 50;
    private static final long DEBOUNCE_NANOS = 10_000_000;

    private final Path folder;

    private LiveBench(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("live-bench");
        try {
            LiveBench bench = new LiveBench(folder);
            bench.rows(2);
            bench.rows(48);
            bench.update();
            bench.press();

        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void rows(int modules) throws IOException {
        IntFunction<String> design = version -> "panel P on gpio wiring { lcd36x24 { latch 5, 6, 13 } } var n 0..40"
                + Designs.lines(
                        modules,
                        i -> "display d" + i + " lcd36x24 starts S" + i + " state S" + i + " { show text \"" + version
                                + "\" \"" + i + " {n}\" " + (i == 0 ? "after 250ms set n = (n + 1) % 41" : "") + " }");
        Path loop = Programs.compile(LiveBench.class, "sleep-loop", folder);
        try (FakeKernel kernel = new FakeKernel(Files.createTempDirectory(folder, "board"))) {
            Path file = Files.writeString(folder.resolve("chain.panel"), design.apply(0));
            FakeKernel.Run run = kernel.start("live", file.toString());
            run.await("is live");
            LockSupport.parkNanos(1_000_000_000);
            for (String phase : List.of("idle", "reloading")) {
                // The bare loop runs at the same moments, so that it meets the same load.
                long from = System.nanoTime();
                Path periods = folder.resolve("periods");
                Process bare = new ProcessBuilder(loop.toString(), String.valueOf(ROWS))
                        .redirectOutput(periods.toFile())
                        .start();
                for (int version = 1; phase.equals("reloading") && bare.isAlive(); version++) {
                    Files.writeString(file, design.apply(version));
                    int reloads = version;
                    Programs.await("a reload", () -> run.printed().split("Reloaded").length > reloads);
                }
                bare.onExit().join();
                List<Long> latches = kernel.times(LP, false).stream()
                        .filter(time -> time > from)
                        .limit(ROWS + 1)
                        .toList();
                long[] own = IntStream.range(1, latches.size())
                        .mapToLong(i -> latches.get(i) - latches.get(i - 1))
                        .toArray();
                long[] baseline = Files.readAllLines(periods).stream()
                        .mapToLong(Long::parseLong)
                        .toArray();
                String name = "row period, " + modules + " modules, " + phase;
                for (int percent : new int[] {50, 99, 100}) {
                    print(
                            name + (percent == 100 ? ", max" : ", p" + percent) + " (beside a C sleep loop)",
                            percentile(own, percent) / 1e3,
                            percentile(baseline, percent) / 1e3,
                            "us");
                }
                print(name + ", p99 over the C loop's", percentile(own, 99) / percentile(baseline, 99), 1.25, "ratio");
            }
        }
    }

    /** Our own time is measured with the wire's left out, and the wire's is then worked out from the bytes. */
    private void update() throws IOException {
        String design =
                "panel P on gpio wiring { lcd64x32 { clock 8MHz } }  switch k lcd64x32 starts K { select 4 button "
                        + BUTTON + " }"
                        + Designs.lines(
                                MANY - 1,
                                i -> "display d" + i + " lcd64x32 starts A(" + i + ") { select \"expander:" + i
                                        + "\" }")
                        + "state A(n) { show text \"A{n}\" backlight red } state B(n) { show text \"B{n}\" backlight blue }"
                        + "state K { show text \"K\" backlight red on press -> L"
                        + Designs.lines(MANY - 1, i -> ", d" + i + " -> B(" + i + ")") + "}"
                        + "state L { show text \"L\" backlight blue on press -> K"
                        + Designs.lines(MANY - 1, i -> ", d" + i + " -> A(" + i + ")") + "}";
        long[] totals = presses(design, MANY, (start, entries) -> {
            long wire = entries.stream()
                    .mapToLong(entry -> entry instanceof FakeKernel.Transfer sent
                            ? sent.bytes().length * 8_000_000_000L / sent.hertz()
                            : 0)
                    .sum();
            return entries.get(entries.size() - 1).time() - start - DEBOUNCE_NANOS + wire;
        });
        print(
                "press to 193 new 64x32 pictures at 8 MHz, beyond debounce, p50",
                percentile(totals, 50) / 1e6,
                1.1 * WIRE_MILLIS,
                "ms");
    }

    private void press() throws IOException {
        String design = "panel P on gpio switch k lcd64x32 starts A { select 4 button " + BUTTON
                + " } state A { show text \"A\" on press -> B } state B { show text \"B\" on press -> A }";
        long[] delays = presses(design, 1, (start, entries) -> {
            FakeKernel.Transfer sent = (FakeKernel.Transfer) entries.get(1);
            return entries.get(2).time() - start - DEBOUNCE_NANOS + sent.bytes().length * 8_000_000_000L / sent.hertz();
        });
        print("press to new 64x32 picture, beyond debounce, p50", percentile(delays, 50) / 1e6, 5, "ms");
        print("press to new 64x32 picture, beyond debounce, p90", percentile(delays, 90) / 1e6, 5, "ms");
    }

    /** Presses a button again and again, and measures each time what follows: select, transfer and deselect for each module. */
    private long[] presses(String design, int modules, ToLongBiFunction<Long, List<FakeKernel.Entry>> measure)
            throws IOException {
        try (FakeKernel kernel = new FakeKernel(Files.createTempDirectory(folder, "board"))) {
            kernel.skipWireTime();
            FakeKernel.Run run = kernel.start(
                    "live",
                    Files.writeString(folder.resolve("keys.panel"), design).toString());
            run.await("is live");
            long[] measured = new long[40];
            for (int i = 0; i < measured.length; i++) {
                int before = kernel.log().size();
                // The pause drifts, so that presses fall at every phase of the scan.
                LockSupport.parkNanos(60_000_000 + i * 37_000);
                long start = System.nanoTime();
                kernel.ground(BUTTON);
                LockSupport.parkNanos(60_000_000);
                Programs.await("the pictures", () -> kernel.log().size() == before + 3 * modules);
                kernel.open(BUTTON);
                int releases = i + 1;
                Programs.await("the release", () -> run.printed().split("released").length > releases);
                measured[i] = measure.applyAsLong(start, kernel.log().subList(before, before + 3 * modules));
            }
            return measured;
        }
    }

    private static double percentile(long[] values, int percent) {
        return Arrays.stream(values)
                .sorted()
                .skip((values.length - 1L) * percent / 100)
                .findFirst()
                .orElseThrow();
    }

    private static void print(String name, double measured, double limit, String unit) {
        System.out.printf(Locale.ROOT, "%s\t%.2f\t%.2f\t%s%n", name, measured, limit, unit);
    }
}
