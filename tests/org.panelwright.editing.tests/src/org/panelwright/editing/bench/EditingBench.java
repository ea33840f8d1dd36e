package org.panelwright.editing.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelwright.editing.LanguageServices;

/** Times what an editor asks for as one types, in a design of 200 states, against the limit for a keystroke. */
public final class EditingBench {
    private static final int KEYSTROKE_MILLIS = 100;
    private static final int RUNS = 41;

    private EditingBench() {}

    public static void main(String[] args) {
        int states = 200;
        String text = IntStream.range(0, states)
                .mapToObj(i ->
                        "state S%d {\n  show text \"%d\"\n  on press -> S%d\n}\n".formatted(i, i, (i + 1) % states))
                .collect(Collectors.joining(
                        "\n", "panel P on s0205\nswitch left starts S0\nswitch right starts S0\n", ""));
        Path file = Path.of("bench.panel").toAbsolutePath();
        int caret = text.lastIndexOf("S0");
        LanguageServices services = new LanguageServices();
        measure(
                "lexical highlighting",
                states,
                () -> LanguageServices.lexicalHighlights(text).size());
        measure(
                "semantic highlighting",
                states,
                () -> services.highlights(file, text).size());
        measure("completion", states, () -> services.complete(file, text, caret).size());
        measure("outline", states, () -> services.outline(file, text).size());
        measure("formatting", states, () -> services.format(file, text + " ").size());
    }

    private static void measure(String name, int states, IntSupplier answers) {
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            if (answers.getAsInt() == 0) {
                throw new IllegalStateException(name + " gave no answer");
            }
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        System.out.printf(
                Locale.ROOT, "%s, %d states\t%.1f\t%d\tms%n", name, states, nanos[RUNS / 2] / 1e6, KEYSTROKE_MILLIS);
    }
}
