package org.panelwright.deploy.kit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.protocol.KitCommand;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.protocol.KitReport;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.Reading.Answer;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;
import org.panelwright.pixels.Bitmap;
import org.panelwright.pixels.Size;

/** The self-test's design and the experiments that run on it. Each puts switch 1 at an address and hears the reports. */
final class Probe implements KitEvent.Listener {
    private static final Address REST = new Address(1);
    private static final Address CLOCK = new Address(2);
    private static final Address LOOP = new Address(3);
    private static final Address LOOP_END = new Address(4);
    private static final Address BY_FIRST = new Address(5);
    private static final Address BY_LAST = new Address(6);
    private static final Address MOVES_OTHER = new Address(7);
    private static final Address ZERO_TIMER = new Address(8);

    private static final Timers PERIOD = new Timers(10, 10);
    private static final Timers WITH_ZERO = new Timers(2, 0);
    private static final Duration CLOCK_SPAN = Duration.ofMillis(1500);
    private static final Duration CLOCK_PATIENCE = Duration.ofSeconds(12);
    private static final Duration SLICE = Duration.ofMillis(20);

    private record Heard(Duration time, KitReport report) {}

    private final List<Heard> heard = new ArrayList<>();
    private Optional<Answer> reports = Optional.empty();
    private Optional<Answer> releases = Optional.empty();

    static FlashImage design(Board board) {
        FlashImage.Builder design = FlashImage.builder(board).setup(SetupBlock.of(REST, 4, 0, 0));
        List<AttributeBlock> blocks = List.of(
                block(REST, REST, Timers.STOPPED, Targets.NONE),
                block(CLOCK, CLOCK, PERIOD, Targets.NONE),
                block(LOOP, LOOP_END, PERIOD, new Targets(BY_FIRST, Address.NONE)),
                block(LOOP_END, LOOP_END, PERIOD, new Targets(BY_LAST, Address.NONE)),
                block(BY_FIRST, BY_FIRST, Timers.STOPPED, Targets.NONE),
                block(BY_LAST, BY_LAST, Timers.STOPPED, Targets.NONE),
                block(MOVES_OTHER, MOVES_OTHER, PERIOD, new Targets(Address.NONE, REST)),
                block(ZERO_TIMER, ZERO_TIMER, WITH_ZERO, new Targets(REST, Address.NONE)));
        for (AttributeBlock block : blocks) {
            // A bar that grows from one experiment to the next.
            Size size = PackedImage.size(board);
            int filled = size.width() * block.address().value() / blocks.size();
            Bitmap bar = Bitmap.of(size, (x, y) -> x < filled && Math.abs(y - size.height() / 2) < 4);
            design.block(block).image(block.address(), PackedImage.of(board, bar));
        }
        return design.build();
    }

    private static AttributeBlock block(Address address, Address end, Timers timers, Targets jump) {
        return new AttributeBlock(address, end, timers, Targets.NONE, jump, Backlight.steady(new BacklightCode(0xFF)));
    }

    @Override
    public void hear(Duration time, KitEvent event) {
        if (event instanceof KitReport report) {
            heard.add(new Heard(time, report));
        }
        if (event instanceof KitReport.Shown shown) {
            reports = Optional.of(shown.ascii() ? Reading.Reports.ASCII : Reading.Reports.RAW);
        }
        if (event instanceof KitReport.Released released) {
            releases = Optional.of(released.asInManual() ? Reading.Releases.C1_C2 : Reading.Releases.B1_B2);
        }
    }

    /** The forms of the reports heard so far. */
    List<Answer> formats() {
        return Stream.concat(reports.stream(), releases.stream()).toList();
    }

    Optional<Duration> timerUnit(KitConnection kit) throws DeployException {
        run(kit, CLOCK, CLOCK_PATIENCE, () -> {
            List<Duration> ends = timerEnds(CLOCK);
            return ends.size() > 3 && ends.get(ends.size() - 1).compareTo(CLOCK_SPAN) > 0;
        });
        List<Duration> ends = timerEnds(CLOCK);
        long[] gaps = IntStream.range(1, ends.size())
                .mapToLong(at -> ends.get(at).minus(ends.get(at - 1)).toNanos())
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return Optional.empty();
        }
        // A lost or a late report makes a gap far from the median.
        long median = gaps[gaps.length / 2];
        double period = Arrays.stream(gaps)
                .filter(gap -> Math.abs(gap - median) <= median / 4)
                .average()
                .orElseThrow();
        return Optional.of(Duration.ofNanos(Math.round(period / PERIOD.ticks())));
    }

    Optional<Answer> jumps(KitConnection kit, Duration unit) throws DeployException {
        run(kit, LOOP, patience(unit, 3 * PERIOD.ticks()), () -> showed(BY_FIRST) || showed(BY_LAST));
        if (showed(BY_FIRST) == showed(BY_LAST)) {
            return Optional.empty();
        }
        return Optional.of(showed(BY_FIRST) ? Reading.Jumps.FIRST_BLOCK : Reading.Jumps.LAST_BLOCK);
    }

    Optional<Answer> ownLoop(KitConnection kit, Duration unit) throws DeployException {
        run(
                kit,
                MOVES_OTHER,
                patience(unit, 3 * PERIOD.ticks()),
                () -> timerEnds(MOVES_OTHER).size() > 1);
        return switch (timerEnds(MOVES_OTHER).size()) {
            case 0 -> Optional.empty();
            case 1 -> Optional.of(Reading.OwnLoop.STOPS);
            default -> Optional.of(Reading.OwnLoop.RESTARTS);
        };
    }

    Optional<Answer> zeroTimer(KitConnection kit, Duration unit) throws DeployException {
        int as256 = WITH_ZERO.timer1() * 256;
        run(
                kit,
                ZERO_TIMER,
                patience(unit, as256 + PERIOD.ticks()),
                () -> !timerEnds(ZERO_TIMER).isEmpty());
        if (!showed(ZERO_TIMER)) {
            return Optional.empty();
        }
        List<Duration> ends = timerEnds(ZERO_TIMER);
        if (ends.isEmpty()) {
            return Optional.of(Reading.ZeroTimer.NEVER);
        }
        boolean soon = ends.get(0).compareTo(unit.multipliedBy(as256 / 2)) < 0;
        return Optional.of(soon ? Reading.ZeroTimer.AT_ONCE : Reading.ZeroTimer.AS_256);
    }

    void awaitRelease(KitConnection kit, Duration patience) throws DeployException {
        run(kit, REST, patience, () -> releases.isPresent());
    }

    private static Duration patience(Duration unit, int ticks) {
        return unit.multipliedBy(ticks).plusMillis(300);
    }

    private void run(KitConnection kit, Address address, Duration patience, BooleanSupplier done)
            throws DeployException {
        heard.clear();
        kit.execute(KitCommand.show(address, REST));
        Duration deadline = kit.elapsed().plus(patience);
        while (!done.getAsBoolean() && kit.elapsed().compareTo(deadline) < 0) {
            kit.listen(SLICE);
        }
    }

    private boolean showed(Address address) {
        return heard.stream().anyMatch(each -> shows(each, address));
    }

    /** When switch 1's timer ended, counted from its arrival at the address. */
    private List<Duration> timerEnds(Address address) {
        List<Heard> since =
                heard.stream().dropWhile(each -> !shows(each, address)).toList();
        return since.stream()
                .filter(each -> each.report.equals(new KitReport.TimerEnded(1)))
                .map(each -> each.time.minus(since.get(0).time))
                .toList();
    }

    private static boolean shows(Heard each, Address address) {
        return each.report instanceof KitReport.Shown shown
                && shown.switchNumber() == 1
                && shown.address().equals(address);
    }
}
