package org.panelwright.deploy.kit;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelwright.deploy.kit.protocol.Identity;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.Reading.Answer;
import org.panelwright.machine.hardware.Board;

/**
 * What a self-test found. A question that it could not settle has no answer in the list.
 *
 * @param timerUnit as measured
 * @param backup where the kit's content was saved, unless it was blank
 */
public record Findings(
        String port, Identity kit, Optional<Duration> timerUnit, List<Answer> answers, Optional<Path> backup) {
    /** The firmware counts time in interrupts of half a millisecond. */
    private static final long INTERRUPT_NANOS = 500_000;

    private static final double TOLERANCE = 0.03;

    /** One question and what was found, in words. */
    public record Row(String question, String finding) {}

    public Findings {
        answers = List.copyOf(answers);
    }

    /** The measured unit, as a whole number of interrupts if it is close to one, and otherwise to 10 µs. */
    public Optional<Duration> tick() {
        return timerUnit.map(Duration::toNanos).map(nanos -> {
            long whole = Math.round((double) nanos / INTERRUPT_NANOS) * INTERRUPT_NANOS;
            return Duration.ofNanos(
                    Math.abs(whole - nanos) <= TOLERANCE * nanos ? whole : Math.round(nanos / 1e4) * 10_000);
        });
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>(List.of(
                new Row(
                        "Timer unit",
                        tick().map(tick -> millis(tick) + " ms (measured " + millis(timerUnit.orElseThrow()) + " ms)")
                                .orElse("not seen: the kit reported no timers")),
                row("A loop's jumps come from", Reading.Jumps.class, "its first block", "its last block"),
                row("If only the other switch jumps", Reading.OwnLoop.class, "the loop restarts", "the loop stops"),
                row("Timer2 = 0", Reading.ZeroTimer.class, "ends at once", "counts as 256", "never ends"),
                row("Addresses in reports", Reading.Reports.class, "two raw bytes", "ASCII hex"),
                row("Release reports", Reading.Releases.class, "C1H, C2H", "B1H, B2H"),
                row("Reply to reboot", Reading.Reboot.class, "11H", "61H 11H", "61H 79H 11H")));
        if (kit.board() == Board.S02G1) {
            rows.add(row("Reading a block", Reading.BlockRead.class, "2BH 52H", "2BH 56H"));
        }
        return rows;
    }

    /** What the owner has to do about the findings. Only the timer unit can matter to a design made of states. */
    public String advice() {
        return tick().map(tick -> tick.equals(Reading.DEFAULT.timerUnit())
                        ? "Designs need no correction for this kit."
                        : "Add `setup { tick " + millis(tick) + "ms }` to designs for this kit.")
                .orElse("The timers did not run as the manual says; check that the kit has its factory firmware.");
    }

    /** The words are in the order of the answers. */
    private <T extends Enum<T>> Row row(String question, Class<T> type, String... words) {
        return new Row(
                question,
                answers.stream()
                        .filter(type::isInstance)
                        .map(answer -> words[type.cast(answer).ordinal()])
                        .findFirst()
                        .orElse(type == Reading.Releases.class ? "not seen: no switch was pressed" : "not seen"));
    }

    private static String millis(Duration time) {
        return BigDecimal.valueOf(Math.round(time.toNanos() / 1e3), 3)
                .stripTrailingZeros()
                .toPlainString();
    }
}
