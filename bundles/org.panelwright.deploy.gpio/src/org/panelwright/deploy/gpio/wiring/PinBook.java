package org.panelwright.deploy.gpio.wiring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelwright.files.Place;

/** Gives each wire its pin, declared or by default, and sees that no pin serves twice. */
final class PinBook {
    /** The first three are pulled low from reset on, which VLC's switch needs. I2C and the serial console are left alone. */
    private static final List<Integer> DEFAULTS =
            List.of(23, 24, 25, 17, 27, 22, 5, 6, 12, 13, 16, 26, 4, 19, 20, 21, 18);
    /** What the kernel takes for each SPI bus of a Raspberry Pi: clock, data out, data in, then chip selects. */
    private static final Map<String, List<Integer>> SPI_LINES =
            Map.of("0", List.of(11, 10, 9, 8, 7), "1", List.of(21, 20, 19, 18));

    private static final Pattern PIN = Pattern.compile("(?:(.+):)?(\\d{1,4})");

    /** A wire that needs a pin. */
    record Wire(String name, String leadsTo) {}

    private record Claim(String user, Place place) {}

    private final Map<Pin, Claim> claims = new HashMap<>();
    private final Set<String> spiBuses = new HashSet<>();
    private final List<Signal> signals = new ArrayList<>();
    private final Deque<Pin> free = new ArrayDeque<>();
    private final Findings findings;
    private String chip = Pin.HEADER;

    PinBook(Set<Pin> spokenFor, Findings findings) {
        this.findings = findings;
        DEFAULTS.stream()
                .map(line -> new Pin(Pin.HEADER, line))
                .filter(pin -> !spokenFor.contains(pin))
                .forEach(free::add);
    }

    /** Only a Raspberry Pi has default pins. */
    void useChip(String label) {
        chip = new Pin(label, 0).chip();
        if (!chip.equals(Pin.HEADER)) {
            free.clear();
        }
    }

    Set<Pin> claimed() {
        return claims.keySet();
    }

    List<Signal> signals() {
        return List.copyOf(signals);
    }

    Signal one(Settings settings, String key, String name, String leadsTo) {
        return several(settings, key, List.of(new Wire(name, leadsTo)), "one pin")
                .get(0);
    }

    Optional<Signal> unlessNone(Settings settings, String key, String name, String leadsTo) {
        return settings.isNone(key) ? Optional.empty() : Optional.of(one(settings, key, name, leadsTo));
    }

    /** As many wires as the setting has pins, numbered from 0. */
    List<Signal> numbered(Settings settings, String key, String name, String leadsTo) {
        return several(
                settings,
                key,
                IntStream.range(0, settings.count(key))
                        .mapToObj(i -> new Wire(name + i, leadsTo + " " + i))
                        .toList(),
                "pins");
    }

    List<Signal> several(Settings settings, String key, List<Wire> wires, String wanted) {
        Optional<List<String>> values = settings.values(key, count -> count == wires.size(), wanted);
        List<Signal> made = new ArrayList<>();
        for (Wire wire : wires) {
            Optional<Pin> pin = settings.has(key)
                    ? values.flatMap(each -> parse(each.get(made.size()), settings, key))
                    : Optional.ofNullable(free.poll());
            if (settings.has(key)) {
                pin.ifPresent(each -> claim(each, new Claim(wire.name(), settings.place(key))));
            }
            made.add(new Signal(
                    wire.name(),
                    wire.leadsTo(),
                    pin,
                    settings.has(key) ? Signal.Origin.DECLARED : Signal.Origin.DEFAULT));
        }
        signals.addAll(made);
        return List.copyOf(made);
    }

    ShiftRegister register(Settings settings, String key, String suffix, String purpose) {
        List<Signal> three = several(
                settings,
                key,
                List.of(
                        new Wire("ser_" + suffix, "SER of the 74x595 for " + purpose),
                        new Wire("srclk_" + suffix, "SRCLK of the 74x595 for " + purpose),
                        new Wire("rclk_" + suffix, "RCLK of the 74x595 for " + purpose)),
                "three pins: data, clock and latch");
        return new ShiftRegister(three.get(0), three.get(1), three.get(2));
    }

    /** The bus of a group: the pins that it names after the two wires, or else an SPI controller. */
    Bus bus(Settings group, Wire clock, Wire data, String usualSpi, int hertz, boolean lsbFirst) {
        group.requireTogether(clock.name(), data.name());
        if (group.has(clock.name()) || group.has(data.name())) {
            group.refuse("spi", "'" + clock.name() + "' and '" + data.name() + "' name the pins");
            return new Bus(
                    Optional.empty(),
                    one(group, clock.name(), clock.name(), clock.leadsTo()),
                    one(group, data.name(), data.name(), data.leadsTo()),
                    hertz,
                    lsbFirst);
        }
        String device = group.value("spi").orElse(usualSpi);
        if (!device.matches("\\d{1,5}\\.\\d{1,3}")) {
            group.bad(
                    "spi",
                    "'" + device + "' is not an SPI device",
                    "write its two numbers, as in 'spi 0.0' for /dev/spidev0.0");
            device = usualSpi;
        }
        String number = device.substring(0, device.indexOf('.'));
        List<Pin> lines = (chip.equals(Pin.HEADER) ? SPI_LINES.getOrDefault(number, List.of()) : List.<Integer>of())
                .stream().map(line -> new Pin(chip, line)).toList();
        if (spiBuses.add(number)) {
            lines.forEach(pin -> claim(pin, new Claim("SPI bus " + number, group.place("spi"))));
        } else {
            findings.error(
                    WiringProblem.PIN_USED_TWICE,
                    group.place("spi"),
                    "both kinds of module are on SPI bus " + number
                            + ", but a 36x24 chain has no select line to share one by",
                    "give one of them another bus, or pins of its own");
        }
        Bus bus = new Bus(
                Optional.of(device),
                new Signal(clock.name(), clock.leadsTo(), lines.stream().findFirst(), Signal.Origin.SPI),
                new Signal(data.name(), data.leadsTo(), lines.stream().skip(1).findFirst(), Signal.Origin.SPI),
                hertz,
                lsbFirst);
        signals.addAll(List.of(bus.clock(), bus.data()));
        return bus;
    }

    boolean isSpiFree(String number) {
        return !spiBuses.contains(number);
    }

    private Optional<Pin> parse(String text, Settings settings, String key) {
        Matcher matcher = PIN.matcher(text);
        if (!matcher.matches()) {
            settings.bad(
                    key,
                    "'" + text + "' is not a pin",
                    "write a line's number, such as 17, or another chip's label and line, such as \"mcp23017:3\"");
            return Optional.empty();
        }
        Pin pin = new Pin(matcher.group(1) == null ? chip : matcher.group(1), Integer.parseInt(matcher.group(2)));
        if (pin.chip().equals(Pin.HEADER) && pin.headerPosition().isEmpty()) {
            settings.bad(
                    key,
                    "a Raspberry Pi's header has no " + pin,
                    "use a GPIO number from 0 to 27, not a position on the header; on another board, name its 'chip'");
            return Optional.empty();
        }
        return Optional.of(pin);
    }

    private void claim(Pin pin, Claim claim) {
        Claim earlier = claims.putIfAbsent(pin, claim);
        if (earlier != null) {
            boolean inOrder = earlier.place().offset() <= claim.place().offset();
            Claim first = inOrder ? earlier : claim;
            Claim second = inOrder ? claim : earlier;
            findings.error(
                    WiringProblem.PIN_USED_TWICE,
                    second.place(),
                    pin + " is used twice: for " + second.user() + ", and for " + first.user() + " on line "
                            + first.place().line(),
                    "give one of them another pin");
        }
    }
}
