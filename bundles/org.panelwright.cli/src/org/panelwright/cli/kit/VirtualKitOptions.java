package org.panelwright.cli.kit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panelwright.deploy.kit.DirectCommand;
import org.panelwright.deploy.kit.virtual.Fault;
import org.panelwright.deploy.kit.virtual.Faults;
import org.panelwright.deploy.kit.virtual.Reading;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how a virtual kit reads the manual and what goes wrong in it. */
final class VirtualKitOptions {
    private static final Duration SHORTEST_TICK = Duration.ofNanos(100_000);
    private static final Duration LONGEST_TICK = Duration.ofSeconds(1);

    /** For the help. */
    static final class Readings implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Reading.answers().stream().map(Reading.Answer::word).iterator();
        }
    }

    /** For the help. */
    static final class FaultNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Fault.values()).map(Fault::word).iterator();
        }
    }

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--tick", paramLabel = "DURATION", description = "The timer unit; 1ms by default.")
    Duration tick = Reading.DEFAULT.timerUnit();

    @Option(
            names = "--reading",
            paramLabel = "ANSWER",
            split = ",",
            completionCandidates = Readings.class,
            description = "An answer to a question that the manual leaves open: ${COMPLETION-CANDIDATES}.")
    List<String> answers = new ArrayList<>();

    @Option(
            names = "--fault",
            paramLabel = "NAME=CHANCE",
            split = ",",
            completionCandidates = FaultNames.class,
            description = "A fault and its chance from 0 to 1: ${COMPLETION-CANDIDATES}.")
    Map<String, Double> rates = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same faults.")
    long seed;

    @Option(names = "--dead-cell", paramLabel = "ADDRESS", description = "The first byte of this image never programs.")
    String deadCell;

    @Option(names = "--unplug-after", paramLabel = "BYTES", description = "Pull the cable once, after this many bytes.")
    Long unplugAfter;

    Reading reading() {
        if (tick.compareTo(SHORTEST_TICK) < 0 || tick.compareTo(LONGEST_TICK) > 0) {
            throw mistake("--tick must be from 0.1ms to 1s");
        }
        Reading reading = Reading.DEFAULT.withTimerUnit(tick);
        for (String word : answers) {
            reading = reading.with(named("reading", word, Reading.answers(), Reading.Answer::word));
        }
        return reading;
    }

    Faults faults() {
        Faults faults = Faults.seeded(seed);
        for (Map.Entry<String, Double> rate : rates.entrySet()) {
            if (!(rate.getValue() >= 0 && rate.getValue() <= 1)) {
                throw mistake("the chance of " + rate.getKey() + " must be from 0 to 1");
            }
            faults = faults.with(named("fault", rate.getKey(), List.of(Fault.values()), Fault::word), rate.getValue());
        }
        if (deadCell != null) {
            faults = faults.withDeadCell(DirectCommand.address(deadCell)
                    .orElseThrow(() -> mistake("--dead-cell takes a hex address from 0001 to 07FF")));
        }
        if (unplugAfter != null && unplugAfter < 1) {
            throw mistake("--unplug-after takes a number of bytes from 1 up");
        }
        return unplugAfter == null ? faults : faults.unpluggedAfter(unplugAfter);
    }

    private <T> T named(String what, String word, List<T> choices, Function<T, String> spelling) {
        return choices.stream()
                .filter(choice -> spelling.apply(choice).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> mistake("'" + word + "' is not a " + what + "; choose from "
                        + choices.stream().map(spelling).collect(Collectors.joining(", "))));
    }

    private ParameterException mistake(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
