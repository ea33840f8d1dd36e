package org.panelwright.deploy.gpio.wiring;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelwright.machine.Durations;
import org.panelwright.machine.hardware.Part;

/** Reads the wiring of the 36x24 modules, and checks that a row can be sent in its time. */
final class ChainReader {
    private static final Duration USUAL_ROW = Duration.ofMillis(1);
    /** A two-lead backlight changes colour with each row, so this makes its yellow alternate at 550 Hz. */
    private static final Duration TWO_LEAD_ROW = Duration.ofNanos(910_000);
    /** Allowances: for waking, LP, FLM and starting a transfer; and for one pin to be set through the kernel. */
    private static final long ROW_OVERHEAD_NANOS = 150_000;

    private static final long PIN_NANOS = 2_000;
    private static final int PIN_WRITES_A_BIT = 3;
    private static final int BITS_A_MODULE = 40;
    /** The limit of the older parts, then a clock at which a full chain fits. */
    private static final int GENTLE_HERTZ = 2_000_000;

    private static final int BRISK_HERTZ = 4_000_000;
    private static final int LIMIT_MEGAHERTZ = 6;

    private final Settings group;
    private final List<Wired> modules;
    private final PinBook pins;
    private final Findings findings;
    private final boolean twoLead;
    private final Duration row;
    private final Bus bus;
    private final Signal lp;
    private final Signal flm;
    private final Optional<Signal> vlc;
    private final Optional<ShiftRegister> latch;
    private final List<Wiring.Link> links = new ArrayList<>();

    ChainReader(Settings group, List<Wired> modules, PinBook pins, Findings findings) {
        this.group = group;
        this.modules = modules;
        this.pins = pins;
        this.findings = findings;
        twoLead = group.word("bicolour", "three_lead", "two_lead").equals("two_lead");
        row = group.duration(
                        "row",
                        Wiring.Chain.SHORTEST_ROW,
                        Wiring.Chain.LONGEST_ROW,
                        "which is outside what the LCD 36x24 takes")
                .orElse(twoLead ? TWO_LEAD_ROW : USUAL_ROW);
        long gentleNanos = modules.size() * BITS_A_MODULE * 1_000_000_000L / GENTLE_HERTZ;
        int hertz = group.clock(LIMIT_MEGAHERTZ, "LCD 36x24")
                .orElse(gentleNanos <= row.toNanos() / 2 ? GENTLE_HERTZ : BRISK_HERTZ);
        bus = pins.bus(
                group,
                new PinBook.Wire("scp", "SCP of every 36x24 module"),
                new PinBook.Wire("din", "Din of " + modules.get(0).name() + "; each Dout to the next Din"),
                pins.isSpiFree("0") ? "0.0" : "1.0",
                hertz,
                false);
        lp = pins.one(group, "lp", "lp", "LP of every 36x24 module");
        flm = pins.one(group, "flm", "flm", "FLM of every 36x24 module");
        vlc = pins.unlessNone(group, "vlc", "vlc", "the switch in the VLC supply, on when high");
        latch = group.has("latch")
                ? Optional.of(pins.register(group, "latch", "leds", "the backlights"))
                : Optional.empty();
        if (vlc.isEmpty()) {
            findings.warning(
                    WiringProblem.VLC_UNSWITCHED,
                    group.place("vlc"),
                    "VLC stays on when the refresh stops, which can damage the glass",
                    "switch it with a pin, or with a hardware watchdog on LP");
        }
    }

    static Settings group(Settings panel) {
        return panel.group(
                "lcd36x24", "spi", "scp", "din", "clock", "lp", "flm", "vlc", "row", "latch", "lit", "bicolour");
    }

    static boolean isChained(Part part) {
        return part == Part.LCD36X24 || part == Part.LCD36X24_BICOLOUR;
    }

    static List<PinBook.Wire> ledWires(List<String> colours, String module) {
        return colours.stream()
                .map(colour -> new PinBook.Wire(
                        colour + "_" + module,
                        "the driver of the " + (colours.size() == 1 ? "backlight" : colour + " LED") + " of " + module))
                .toList();
    }

    void add(Wired each) {
        Wiring.Leds leds = each.module().part() == Part.LCD36X24
                ? Wiring.Leds.RGB
                : twoLead ? Wiring.Leds.TWO_LEAD : Wiring.Leds.BICOLOUR;
        boolean latched = latch.isPresent() && !each.settings().has("backlight");
        List<Signal> signals = latched || each.settings().isNone("backlight")
                ? List.of()
                : pins.several(
                        each.settings(),
                        "backlight",
                        ledWires(leds.colours(), each.name()),
                        "a pin for each of " + String.join(", ", leds.colours()));
        links.add(new Wiring.Link(each.module().id(), each.name(), leds, signals, latched));
    }

    Wiring.Chain finish() {
        if (modules.size() > Wiring.Chain.MOST_MODULES) {
            findings.error(
                    WiringProblem.TOO_MANY_MODULES,
                    modules.get(Wiring.Chain.MOST_MODULES).module().place(),
                    "the chain has " + modules.size() + " LCD 36x24 modules, and the limit is "
                            + Wiring.Chain.MOST_MODULES,
                    "remove some, or use lcd64x32 modules");
        } else {
            checkRowTime();
        }
        return new Wiring.Chain(
                bus,
                lp,
                flm,
                vlc,
                row,
                List.copyOf(links),
                latch,
                group.word("lit", "high", "low").equals("high"));
    }

    private void checkRowTime() {
        long bitNanos = 2 * bus.halfPeriodNanos() + (bus.spi().isPresent() ? 0 : PIN_WRITES_A_BIT * PIN_NANOS);
        boolean latchesEveryRow =
                links.stream().anyMatch(link -> link.latched() && link.leds() == Wiring.Leds.TWO_LEAD);
        long latchBits = latchesEveryRow
                ? links.stream()
                        .filter(Wiring.Link::latched)
                        .mapToInt(link -> link.leds().colours().size())
                        .sum()
                : 0;
        long needed =
                ROW_OVERHEAD_NANOS + links.size() * BITS_A_MODULE * bitNanos + latchBits * PIN_WRITES_A_BIT * PIN_NANOS;
        if (needed > row.toNanos()) {
            String blamed = Stream.of("scp", "clock", "row", "latch")
                    .filter(group::has)
                    .findFirst()
                    .orElse("spi");
            findings.error(
                    WiringProblem.TOO_MANY_MODULES,
                    group.place(blamed),
                    "a row for " + links.size() + (links.size() == 1 ? " module" : " modules") + " takes "
                            + Durations.describe(Duration.ofNanos(needed / 1000 * 1000)) + " to send, but a row lasts "
                            + Durations.describe(row),
                    (bus.spi().isPresent()
                                    ? "raise 'clock' (up to " + LIMIT_MEGAHERTZ + "MHz)"
                                    : "use 'spi' in place of 'scp' and 'din'")
                            + ", lengthen 'row' (up to 1.2ms), or use fewer modules");
        }
    }
}
