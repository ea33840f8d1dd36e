package org.panelwright.deploy.gpio.wiring;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.hardware.Part;

/** Reads a whole panel's settings. Defaults go to the shared lines first, so that a module added at the end moves no pin. */
final class WiringReader {
    private static final int USUAL_64X32_HERTZ = 4_000_000;
    private static final int MOST_COLUMNS = 64;
    private static final Duration USUAL_DEBOUNCE = Duration.ofMillis(10);

    private final PinBook pins;
    private final Findings findings;
    private final Settings panel;
    private final List<Wired> modules;

    WiringReader(WiringSource source, Machine machine, PinBook pins, Findings findings) {
        this.pins = pins;
        this.findings = findings;
        panel = new Settings(
                source.panel(),
                "the wiring",
                List.of("chip", "lcd64x32", "lcd36x24", "buttons"),
                machine.place(),
                findings);
        modules = machine.modules().stream()
                .map(module -> new Wired(
                        module,
                        new Settings(
                                source.modules().getOrDefault(module.name(), List.of()),
                                "this " + module.part().words() + (module.hasButton() ? " switch" : " display"),
                                keys(module),
                                module.place(),
                                findings)))
                .toList();
    }

    private static List<String> keys(PanelModule module) {
        List<String> keys = new ArrayList<>(
                module.part().showsCharacters()
                        ? List.of("rs", "enable", "data", "register", "backlight")
                        : module.part() == Part.LCD64X32 ? List.of("select", "crossing") : List.of("backlight"));
        if (module.hasButton()) {
            keys.addAll(List.of("button", "key"));
        }
        return keys;
    }

    Wiring read() {
        panel.value("chip").ifPresent(pins::useChip);
        Function<Wired, Optional<Wiring.Addressed>> addressing = addressing();
        List<Wired> chained =
                only("lcd36x24", each -> ChainReader.isChained(each.module().part()));
        Settings chainGroup = ChainReader.group(panel);
        Optional<ChainReader> chain = chained.isEmpty()
                ? Optional.empty()
                : Optional.of(new ChainReader(chainGroup, chained, pins, findings));
        Settings buttons = panel.group("buttons", "rows", "columns", "debounce");
        buttons.requireTogether("rows", "columns");
        List<Signal> rows = pins.numbered(buttons, "rows", "row", "the buttons of row");
        List<Signal> columns = pins.numbered(buttons, "columns", "column", "the buttons of column");
        if (columns.size() > MOST_COLUMNS) {
            buttons.bad("columns", "the matrix has " + columns.size() + " columns", "use at most " + MOST_COLUMNS);
        }

        List<Wiring.Addressed> addressed = new ArrayList<>();
        List<Wiring.Characters> characters = new ArrayList<>();
        List<Wiring.Direct> direct = new ArrayList<>();
        List<Wired> scanned = new ArrayList<>();
        for (Wired each : modules) {
            if (each.module().part() == Part.LCD64X32) {
                addressing.apply(each).ifPresent(addressed::add);
            } else if (each.module().part().showsCharacters()) {
                characters.add(characters(each));
            } else {
                chain.orElseThrow().add(each);
            }
            if (each.module().hasButton()
                    && (rows.isEmpty() || columns.isEmpty() || each.settings().has("button"))) {
                each.settings()
                        .refuse(
                                "key",
                                each.settings().has("button")
                                        ? "'button' gives this switch a pin"
                                        : "the wiring has no 'buttons { rows ... columns ... }'");
                pins.unlessNone(
                                each.settings(),
                                "button",
                                "button_" + each.name(),
                                "SW of " + each.name() + "; the other SW to ground")
                        .ifPresent(signal ->
                                direct.add(new Wiring.Direct(each.module().id(), signal)));
            } else if (each.module().hasButton()) {
                scanned.add(each);
            }
        }
        Duration debounce = buttons.duration(
                        "debounce", Duration.ofMillis(1), Duration.ofMillis(200), "which suits no button")
                .orElse(USUAL_DEBOUNCE);
        return new Wiring(
                List.copyOf(addressed),
                chain.map(ChainReader::finish),
                List.copyOf(characters),
                new Wiring.Buttons(
                        List.copyOf(direct), rows, columns, scan(scanned, rows.size(), columns.size()), debounce),
                pins.signals());
    }

    private List<Wiring.Scanned> scan(List<Wired> scanned, int rows, int columns) {
        Map<ModuleId, PanelModule.Cell> cells = Crossings.assign(scanned, "key", rows, columns, findings);
        return scanned.stream()
                .flatMap(each -> Stream.ofNullable(cells.get(each.module().id()))
                        .map(cell -> new Wiring.Scanned(each.module().id(), each.name(), cell.row(), cell.column())))
                .toList();
    }

    private List<Wired> only(String group, Predicate<Wired> belongs) {
        List<Wired> found = modules.stream().filter(belongs).toList();
        if (found.isEmpty() && panel.has(group)) {
            findings.warning(
                    WiringProblem.WIRING_UNUSED,
                    panel.place(group),
                    "the panel has no " + group + " module",
                    "remove these settings, or name that part on a switch's line");
        }
        return found;
    }

    /** Reads the lines that the 64x32 modules share, and gives the way to read each module's own. */
    private Function<Wired, Optional<Wiring.Addressed>> addressing() {
        Settings group = panel.group("lcd64x32", "spi", "sck", "sdi", "select", "clock", "order");
        List<Wired> own = only("lcd64x32", each -> each.module().part() == Part.LCD64X32);
        int hertz = group.clock(8, "LCD 64x32").orElse(USUAL_64X32_HERTZ);
        boolean lsbFirst = group.word("order", "msb", "lsb").equals("lsb");
        if (own.isEmpty()) {
            return each -> Optional.empty();
        }
        if (group.count("sck") * group.count("sdi") > 1) {
            return matrix(group, own, hertz, lsbFirst);
        }
        group.refuse("select", "only a matrix of 'sck' and 'sdi' pins has one select line for all");
        Bus bus = pins.bus(
                group,
                new PinBook.Wire("sck", "SCK of every 64x32 module"),
                new PinBook.Wire("sdi", "SDI of every 64x32 module"),
                "0.0",
                hertz,
                lsbFirst);
        return each -> {
            each.settings().refuse("crossing", "the wiring has no matrix of 'sck' and 'sdi' pins");
            Signal select = pins.one(each.settings(), "select", "ss_" + each.name(), "SS of " + each.name());
            return Optional.of(new Wiring.Addressed(each.module().id(), bus, Optional.of(select), false));
        };
    }

    private Function<Wired, Optional<Wiring.Addressed>> matrix(
            Settings group, List<Wired> own, int hertz, boolean lsbFirst) {
        group.refuse("spi", "a matrix is driven pin by pin");
        List<Signal> clocks = pins.numbered(group, "sck", "sck", "SCK of the modules on clock line");
        List<Signal> data = pins.numbered(group, "sdi", "sdi", "SDI of the modules on data line");
        Optional<Signal> select = pins.unlessNone(group, "select", "ss", "SS of every 64x32 module");
        Map<ModuleId, PanelModule.Cell> cells = Crossings.assign(own, "crossing", clocks.size(), data.size(), findings);
        return each -> {
            each.settings().refuse("select", "the modules of a matrix share one select line");
            return Optional.ofNullable(cells.get(each.module().id()))
                    .map(cell -> new Wiring.Addressed(
                            each.module().id(),
                            new Bus(Optional.empty(), clocks.get(cell.row()), data.get(cell.column()), hertz, lsbFirst),
                            select,
                            true));
        };
    }

    private Wiring.Characters characters(Wired each) {
        Settings settings = each.settings();
        String name = each.name();
        Wiring.Connection connection;
        if (settings.has("register")) {
            Stream.of("rs", "enable", "data")
                    .forEach(key -> settings.refuse(key, "the display is behind a 'register'"));
            connection = new Wiring.Shifted(pins.register(settings, "register", name, name));
        } else {
            connection = new Wiring.Parallel(
                    pins.one(settings, "rs", "rs_" + name, "RS of " + name),
                    pins.one(settings, "enable", "e_" + name, "E of " + name),
                    pins.several(
                            settings,
                            "data",
                            IntStream.range(settings.count("data") == 8 ? 0 : 4, 8)
                                    .mapToObj(bit ->
                                            new PinBook.Wire("db" + bit + "_" + name, "DB" + bit + " of " + name))
                                    .toList(),
                            "four pins for DB4 to DB7, or eight for DB0 to DB7"));
        }
        List<String> leds = settings.count("backlight") == 3 ? Wiring.Leds.RGB.colours() : List.of("light");
        List<Signal> backlight = !settings.has("backlight") || settings.isNone("backlight")
                ? List.of()
                : pins.several(
                        settings,
                        "backlight",
                        ChainReader.ledWires(leds, name),
                        "one pin, or three for red, green and blue");
        return new Wiring.Characters(each.module().id(), each.module().part(), connection, backlight);
    }
}
