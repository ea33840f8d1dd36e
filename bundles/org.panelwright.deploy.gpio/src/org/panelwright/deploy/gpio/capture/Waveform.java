package org.panelwright.deploy.gpio.capture;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.panelwright.deploy.gpio.wiring.Signal;

/** Writes one-bit signals as a value change dump (IEEE 1364). Changes may come out of order until they are flushed. */
final class Waveform {
    private static final int SIGNAL_BITS = 16;
    private static final int IDENTIFIER_DIGITS = 26;

    private final Writer out;
    private final List<Signal> signals;
    private final boolean[] initial;
    private final String[] identifiers;
    /** Time, signal and level packed so that sorting puts them in order. */
    private long[] changes = new long[1 << 12];

    private int count;
    private long written;

    Waveform(List<Signal> signals, Writer out) {
        this.out = out;
        this.signals = signals;
        initial = new boolean[signals.size()];
        identifiers = IntStream.range(0, signals.size())
                .mapToObj(Waveform::identifier)
                .toArray(String[]::new);
    }

    /** Letters only: some readers trip over identifiers that start with '$' or '#'. */
    private static String identifier(int index) {
        return (index < IDENTIFIER_DIGITS ? "" : identifier(index / IDENTIFIER_DIGITS - 1))
                + (char) ('A' + index % IDENTIFIER_DIGITS);
    }

    /** Gives the number by which the signal's changes are recorded. */
    int declare(Signal signal, boolean high) {
        int index = signals.indexOf(signal);
        initial[index] = high;
        return index;
    }

    void change(long time, int signal, boolean high) {
        if (count == changes.length) {
            changes = Arrays.copyOf(changes, 2 * count);
        }
        changes[count++] = (time << SIGNAL_BITS | signal) << 1 | (high ? 1 : 0);
    }

    void writeHeader() throws IOException {
        out.write("$version Panelwright $end\n$timescale 1 ns $end\n$scope module panel $end\n");
        for (int i = 0; i < identifiers.length; i++) {
            out.write("$var wire 1 " + identifiers[i] + " " + signals.get(i).name() + " $end\n");
        }
        out.write("$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n");
        for (int i = 0; i < identifiers.length; i++) {
            writeLevel(i, initial[i]);
        }
        out.write("$end\n");
    }

    void flushBefore(long limit) throws IOException {
        Arrays.sort(changes, 0, count);
        int done = 0;
        for (; done < count && changes[done] >> SIGNAL_BITS + 1 < limit; done++) {
            writeTime(changes[done] >> SIGNAL_BITS + 1);
            writeLevel((int) (changes[done] >> 1) & (1 << SIGNAL_BITS) - 1, (changes[done] & 1) != 0);
        }
        count -= done;
        System.arraycopy(changes, done, changes, 0, count);
    }

    /** A last time stamp gives the final levels a length. */
    void finish(long end) throws IOException {
        flushBefore(Long.MAX_VALUE);
        writeTime(Math.max(end, written + 1));
        out.flush();
    }

    private void writeTime(long time) throws IOException {
        if (time != written) {
            written = time;
            out.write("#" + time + "\n");
        }
    }

    private void writeLevel(int signal, boolean high) throws IOException {
        out.write(high ? '1' : '0');
        out.write(identifiers[signal]);
        out.write('\n');
    }
}
