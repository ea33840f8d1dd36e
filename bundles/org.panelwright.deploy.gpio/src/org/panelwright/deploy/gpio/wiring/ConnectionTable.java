package org.panelwright.deploy.gpio.wiring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;

/** What to connect to what. */
public final class ConnectionTable {
    /** One wire. {@code from} is a pin, an SPI device or a shift register's output, and is empty when there is none. */
    public record Row(String signal, Optional<String> from, Optional<Integer> header, String to, boolean byDefault) {}

    private static final List<String> DISPLAY_INPUTS = List.of("DB4", "DB5", "DB6", "DB7", "RS", "E");

    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    public ConnectionTable(Machine machine, Wiring wiring) {
        Function<ModuleId, String> name = id -> machine.behaviour().module(id).name();
        List<Bus> buses = Stream.concat(
                        wiring.lcd64x32().stream().map(Wiring.Addressed::bus),
                        wiring.lcd36x24().map(Wiring.Chain::bus).stream())
                .distinct()
                .toList();
        for (Signal signal : wiring.signals()) {
            Optional<String> controller = buses.stream()
                    .filter(bus -> bus.clock().equals(signal) || bus.data().equals(signal))
                    .flatMap(bus -> bus.spi().stream()
                            .map(device -> "spidev" + device + (bus.clock().equals(signal) ? " SCLK" : " MOSI")))
                    .findFirst();
            rows.add(new Row(
                    signal.name(),
                    signal.pin().map(Pin::toString).or(() -> controller),
                    signal.pin().flatMap(Pin::headerPosition),
                    signal.leadsTo(),
                    signal.origin() == Signal.Origin.DEFAULT && signal.pin().isPresent()));
        }
        buses.forEach(bus -> bus.spi()
                .ifPresent(device -> notes.add(
                        bus.clock().name() + " and " + bus.data().name() + " are /dev/spidev" + device + " at "
                                + BigDecimal.valueOf(bus.hertz(), 6)
                                        .stripTrailingZeros()
                                        .toPlainString() + " MHz.")));
        wiring.lcd64x32().stream()
                .filter(Wiring.Addressed::inMatrix)
                .forEach(each -> notes.add(name.apply(each.module()) + " has SCK on "
                        + each.bus().clock().name() + " and SDI on "
                        + each.bus().data().name() + "."));
        wiring.lcd36x24().ifPresent(this::chain);
        for (Wiring.Characters display : wiring.characters()) {
            String own = name.apply(display.module());
            for (int i = 0; display.connection() instanceof Wiring.Shifted && i < DISPLAY_INPUTS.size(); i++) {
                rows.add(new Row(
                        DISPLAY_INPUTS.get(i).toLowerCase(Locale.ROOT) + "_" + own,
                        Optional.of("74x595 Q" + (char) ('A' + i)),
                        Optional.empty(),
                        DISPLAY_INPUTS.get(i) + " of " + own,
                        false));
            }
            notes.add("R/W of " + own + " goes to ground.");
        }
        wiring.buttons()
                .scanned()
                .forEach(key -> notes.add(
                        "The button of " + key.name() + " joins row" + key.row() + " and column" + key.column() + "."));
    }

    private void chain(Wiring.Chain chain) {
        notes.add("The chain runs "
                + chain.links().stream().map(Wiring.Link::name).collect(Collectors.joining(" -> ")) + ", at "
                + Durations.describe(chain.row()) + " a row.");
        int output = 0;
        for (Wiring.Link link :
                chain.links().stream().filter(Wiring.Link::latched).toList()) {
            for (PinBook.Wire wire : ChainReader.ledWires(link.leds().colours(), link.name())) {
                rows.add(new Row(
                        wire.name(),
                        Optional.of("74x595 " + (output / 8 + 1) + " Q" + (char) ('A' + output % 8)),
                        Optional.empty(),
                        wire.leadsTo(),
                        false));
                output++;
            }
        }
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The table in aligned columns, with its notes below. */
    public List<String> lines() {
        List<List<String>> cells = new ArrayList<>(List.of(List.of("Signal", "Pin", "Header", "Connect to")));
        rows.forEach(row -> cells.add(List.of(
                row.signal(),
                row.from().orElse("none") + (row.byDefault() ? " *" : ""),
                row.header().map(String::valueOf).orElse(""),
                row.to())));
        String format = IntStream.range(0, 3)
                        .mapToObj(column -> "%-"
                                + cells.stream()
                                        .mapToInt(row -> row.get(column).length())
                                        .max()
                                        .orElseThrow() + "s  ")
                        .collect(Collectors.joining())
                + "%s";
        List<String> lines = new ArrayList<>(
                cells.stream().map(row -> String.format(format, row.toArray())).toList());
        lines.add("");
        lines.addAll(notes);
        if (rows.stream().anyMatch(Row::byDefault)) {
            lines.add("* A default for a Raspberry Pi.");
        }
        if (rows.stream().anyMatch(row -> row.from().isEmpty())) {
            lines.add("The signals with no pin need one before the panel can run.");
        }
        return lines;
    }
}
