package org.panelwright.deploy.gpio.model;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** What happened on some wires, in order of time. A signal's first entry is its resting level. */
public record Trace(List<Edge> edges) {
    /** A wire took a level, at a time in nanoseconds. */
    public record Edge(long time, String signal, boolean high) {
        public boolean falls(String name) {
            return !high && signal.equals(name);
        }

        public boolean rises(String name) {
            return high && signal.equals(name);
        }
    }

    /** The wires at one moment. */
    public static final class Levels {
        private final Map<String, Edge> latest = new HashMap<>();

        public boolean high(String signal) {
            return latest.get(signal).high();
        }

        public long since(String signal) {
            return latest.get(signal).time();
        }
    }

    public static Trace ofVcd(String vcd) {
        assertTrue(vcd.contains("$timescale 1 ns $end"));
        Map<String, String> names = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        long time = -1;
        for (String line : vcd.split("\n")) {
            if (line.startsWith("$var wire 1 ")) {
                assertNull(names.put(line.split(" ")[3], line.split(" ")[4]));
            } else if (line.startsWith("#")) {
                assertTrue(Long.parseLong(line.substring(1)) > time, "time goes forward");
                time = Long.parseLong(line.substring(1));
            } else if (!line.startsWith("$")) {
                edges.add(new Edge(time, names.get(line.substring(1)), line.charAt(0) == '1'));
            }
        }
        return new Trace(edges);
    }

    /** Tells of every change, with the levels just before it. */
    public void play(BiConsumer<Edge, Levels> listener) {
        Levels levels = new Levels();
        for (Edge edge : edges) {
            Edge before = levels.latest.get(edge.signal());
            if (before != null && before.high() != edge.high()) {
                listener.accept(edge, levels);
            }
            if (before == null || before.high() != edge.high()) {
                levels.latest.put(edge.signal(), edge);
            }
        }
    }

    public List<Long> times(String signal, boolean high) {
        return edges.stream()
                .filter(edge -> edge.signal().equals(signal))
                .skip(1)
                .filter(edge -> edge.high() == high)
                .map(Edge::time)
                .toList();
    }

    public boolean highAt(String signal, long time) {
        return edges.stream()
                .filter(edge -> edge.signal().equals(signal) && edge.time() <= time)
                .reduce((first, second) -> second)
                .orElseThrow()
                .high();
    }

    /** Adds the outputs of 74x595s in a row, from QA of the first. They come up high. */
    public Trace through595(String data, String clock, String latch, List<String> outputs) {
        List<Edge> all = new ArrayList<>(edges);
        outputs.forEach(output -> all.add(new Edge(0, output, true)));
        List<Boolean> stages = new ArrayList<>(Collections.nCopies(outputs.size(), true));
        play((edge, levels) -> {
            if (edge.rises(clock)) {
                assertTrue(edge.time() - levels.since(data) >= 125, "74x595 setup time");
                stages.add(0, levels.high(data));
                stages.remove(outputs.size());
            } else if (edge.rises(latch)) {
                IntStream.range(0, outputs.size())
                        .forEach(i -> all.add(new Edge(edge.time(), outputs.get(i), stages.get(i))));
            }
        });
        all.sort(Comparator.comparingLong(Edge::time));
        return new Trace(all);
    }
}
