package org.panelwright.compiler.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;

/** Compiles large designs in a warm process, and compares 200 states with 2,000. */
public final class CompilerBench {
    private static final int RUNS = 9;
    private static final Path FILE = Path.of("bench.panel").toAbsolutePath();

    private record Cost(double milliseconds, double allocated, double kept) {}

    private CompilerBench() {}

    public static void main(String[] args) {
        Cost large = measure(ring(2000));
        Cost small = measure(ring(200));
        print("compile 2,000 states, warm", large.milliseconds(), 1000, "ms");
        print(
                "compile a menu that unrolls to about 2,000 addresses, warm",
                measure(menu()).milliseconds(),
                1000,
                "ms");
        print("compile time, 2,000 states over 200", large.milliseconds() / small.milliseconds(), 10, "x");
        print("memory allocated, 2,000 states over 200", large.allocated() / small.allocated(), 10, "x");
        print("memory kept, 2,000 states over 200", large.kept() / small.kept(), 10, "x");
    }

    private static String ring(int states) {
        return "panel Ring on s0205 switch a starts S0 switch b starts Rest state Rest {}\n"
                + IntStream.range(0, states)
                        .mapToObj(i -> "state S%d { show text \"PAGE\" \"%d\" on press -> S%d after 3s -> S0 }"
                                .formatted(i, i, (i + 1) % states))
                        .collect(Collectors.joining("\n"));
    }

    private static String menu() {
        return "panel M on s0205 switch a starts Main switch b var x var y var level 0..5\n"
                + "menu Main { item \"X\" toggle x item \"Y\" toggle y item \"LEVEL\" adjust level timeout 30s -> Main\n"
                + IntStream.range(0, 39)
                        .mapToObj(i -> "item \"I%d\" set level = %d".formatted(i, i % 6))
                        .collect(Collectors.joining("\n"))
                + "}";
    }

    /** Medians, after as many runs again to warm up. */
    private static Cost measure(String text) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Cost> costs = new ArrayList<>();
        for (int run = -RUNS; run < RUNS; run++) {
            long used = heapUsed();
            long allocated = threads.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            Compilation compilation = new DesignCompiler().compile(FILE, text);
            Cost cost = new Cost(
                    (System.nanoTime() - start) / 1e6,
                    threads.getCurrentThreadAllocatedBytes() - allocated,
                    heapUsed() - used);
            compilation.program().orElseThrow();
            if (run >= 0) {
                costs.add(cost);
            }
        }
        return new Cost(median(costs, Cost::milliseconds), median(costs, Cost::allocated), median(costs, Cost::kept));
    }

    private static long heapUsed() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static double median(List<Cost> costs, ToDoubleFunction<Cost> part) {
        return costs.stream()
                .mapToDouble(part)
                .sorted()
                .skip(costs.size() / 2)
                .findFirst()
                .orElseThrow();
    }

    private static void print(String name, double measured, double limit, String unit) {
        System.out.printf(Locale.ROOT, "%s\t%.1f\t%.0f\t%s%n", name, measured, limit, unit);
    }
}
