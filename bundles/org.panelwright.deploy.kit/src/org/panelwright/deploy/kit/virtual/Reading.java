package org.panelwright.deploy.kit.virtual;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One answer to each question that the kit's manual leaves open; docs/hardware.md lists them.
 *
 * @param timerUnit how long 1 of Timer1 × Timer2 lasts
 */
public record Reading(
        Duration timerUnit,
        Jumps jumps,
        OwnLoop ownLoop,
        ZeroTimer zeroTimer,
        FrameLeds frameLeds,
        Reports reports,
        Releases releases,
        Reboot reboot,
        BlockRead blockRead) {
    public static final Reading DEFAULT = new Reading(
            Duration.ofMillis(1),
            Jumps.FIRST_BLOCK,
            OwnLoop.RESTARTS,
            ZeroTimer.AT_ONCE,
            FrameLeds.CHECKED,
            Reports.RAW,
            Releases.C1_C2,
            Reboot.ACCEPTED,
            BlockRead.SWITCH_CODE);

    /** An answer to one of the questions. */
    public sealed interface Answer {
        String name();

        /** How the command line spells it, such as {@code jumps=last-block}. */
        default String word() {
            String question = getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-");
            return (question + "=" + name().replace('_', '-')).toLowerCase(Locale.ROOT);
        }
    }

    /** Which block of a loop holds its jump addresses. */
    public enum Jumps implements Answer {
        FIRST_BLOCK,
        LAST_BLOCK
    }

    /** What a loop does at its end when only the other switch jumps. */
    public enum OwnLoop implements Answer {
        RESTARTS,
        STOPS
    }

    /** When a timer with Timer2 = 0 ends. */
    public enum ZeroTimer implements Answer {
        AT_ONCE,
        AS_256,
        NEVER
    }

    /** Whether a frame's block must be valid for its LED codes to be used. */
    public enum FrameLeds implements Answer {
        CHECKED,
        UNCHECKED
    }

    /** How the address after FFH or FEH is sent. */
    public enum Reports implements Answer {
        RAW,
        ASCII
    }

    /** The codes that report a release. */
    public enum Releases implements Answer {
        C1_C2,
        B1_B2
    }

    /** What comes before 11H after the reboot command: nothing, 61H, or 61H and 79H. */
    public enum Reboot implements Answer {
        SILENT,
        ACCEPTED,
        COMPLETED
    }

    /** What follows 2BH on an S02G1: its switch code 52H, or 56H as its manual prints. */
    public enum BlockRead implements Answer {
        SWITCH_CODE,
        AS_PRINTED
    }

    public Reading {
        if (timerUnit.isNegative() || timerUnit.isZero()) {
            throw new IllegalArgumentException("the timer unit must be positive");
        }
    }

    /** Every combination of the answers that change what the switches show, at a unit of 1 ms. */
    public static List<Reading> all() {
        List<Reading> readings = List.of(DEFAULT);
        for (Answer[] answers : List.of(Jumps.values(), OwnLoop.values(), ZeroTimer.values(), FrameLeds.values())) {
            readings = readings.stream()
                    .flatMap(reading -> Arrays.stream(answers).map(reading::with))
                    .toList();
        }
        return readings;
    }

    /** Every answer to every question. */
    public static List<Answer> answers() {
        return Stream.<Answer[]>of(
                        Jumps.values(),
                        OwnLoop.values(),
                        ZeroTimer.values(),
                        FrameLeds.values(),
                        Reports.values(),
                        Releases.values(),
                        Reboot.values(),
                        BlockRead.values())
                .flatMap(Arrays::stream)
                .toList();
    }

    public Reading withTimerUnit(Duration unit) {
        return new Reading(unit, jumps, ownLoop, zeroTimer, frameLeds, reports, releases, reboot, blockRead);
    }

    public Reading with(Answer answer) {
        return new Reading(
                timerUnit,
                answer instanceof Jumps given ? given : jumps,
                answer instanceof OwnLoop given ? given : ownLoop,
                answer instanceof ZeroTimer given ? given : zeroTimer,
                answer instanceof FrameLeds given ? given : frameLeds,
                answer instanceof Reports given ? given : reports,
                answer instanceof Releases given ? given : releases,
                answer instanceof Reboot given ? given : reboot,
                answer instanceof BlockRead given ? given : blockRead);
    }
}
