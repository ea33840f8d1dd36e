package org.panelwright.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.panelwright.cli.Outcome;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.WireLimit;
import org.panelwright.files.AtomicFile;
import org.panelwright.files.InputException;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.BitmapFiles;

/** Times whole {@code panelwright build} processes, and a full flash against the wire's limit. */
public final class ColdStartBench {
    private static final int RUNS = 5;

    /** 280 bytes out and their replies, for each address: see docs/hardware.md. */
    private static final double WIRE_SECONDS = 52;

    private record Cost(double seconds, double megabytes) {}

    private ColdStartBench() {}

    public static void main(String[] args) throws IOException, InterruptedException, InputException, DeployException {
        Path folder = Path.of(args[0]);
        print(
                "cold build of the kettle example",
                build(Outcome.ROOT.resolve("examples/kettle/kettle.panel"), folder)
                        .seconds(),
                1,
                "s");
        Cost full = build(fullDesign(folder), folder);
        print("cold build of 2,047 pictures", full.seconds(), 0.05 * WIRE_SECONDS, "s");
        print("cold build of 2,047 pictures, peak memory", full.megabytes(), 256, "MB");
        print(
                "flash a full S0205 without read-back, over the wire's limit",
                WireLimit.measure(Board.S0205).ratio(),
                1.05,
                "x");
    }

    private static Path fullDesign(Path folder) throws InputException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("panel Full on s0205 switch a starts S0 switch b starts S1\n");
        for (int i = 0; i < Address.COUNT; i++) {
            Bitmap noise = Bitmap.of(Part.LCD36X24.size(), (x, y) -> random.nextBoolean());
            AtomicFile.write(folder.resolve(i + ".png"), BitmapFiles.png(noise));
            text.append(
                    "state S%d { show image \"%d.png\" on press a -> S%d }%n".formatted(i, i, (i + 1) % Address.COUNT));
        }
        AtomicFile.write(folder.resolve("full.panel"), text.toString());
        return folder.resolve("full.panel");
    }

    /** The run of median length, measured by GNU time. */
    private static Cost build(Path design, Path folder) throws IOException, InterruptedException {
        Path report = folder.resolve("time.txt");
        List<Cost> costs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            Process process = new ProcessBuilder(
                            "/usr/bin/time",
                            "-f",
                            "%e %M",
                            "-o",
                            report.toString(),
                            Outcome.ROOT.resolve("panelwright").toString(),
                            "build",
                            design.toString(),
                            "-o",
                            folder.resolve("out.flash").toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (process.waitFor() != 0) {
                throw new IllegalStateException("building " + design + " failed");
            }
            String[] figures = Files.readString(report).strip().split(" ");
            costs.add(new Cost(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]) * 1024 / 1e6));
        }
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return costs.get(RUNS / 2);
    }

    private static void print(String name, double measured, double limit, String unit) {
        System.out.printf(Locale.ROOT, "%s\t%.3f\t%.2f\t%s%n", name, measured, limit, unit);
    }
}
