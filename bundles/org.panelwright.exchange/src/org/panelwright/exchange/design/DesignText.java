package org.panelwright.exchange.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.panelwright.exchange.content.KitRecords;
import org.panelwright.exchange.content.NamedContent;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Lamp;

/** Writes content as a design: the given runs as states, and every other address as a raw block. */
public final class DesignText {
    /** The contrast or brightness of a kit that is told no other. */
    public static final int USUAL_LEVEL = 4;

    private static final List<String> SWITCHES = List.of("left", "right");
    private static final String WHITE = "white";

    private final FlashImage content;
    private final Links links;
    private final SortedMap<Address, Run> runs;
    private final Map<Address, Set<Integer>> occupants;
    private final Lamp lamp;
    private final ImageFolder images;

    /** The addresses at which a state or a block is declared. */
    private final SortedSet<Address> declared;

    private final Map<Address, String> names = new HashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final NavigableMap<Integer, Address> firstLines = new TreeMap<>();

    /** @param original the content before the addresses that cannot be stated were replaced */
    DesignText(NamedContent source, FlashImage original, Links links, SortedMap<Address, Run> runs, String stem) {
        this.links = links;
        this.runs = runs;
        content = source.image();
        occupants = links.occupants();
        lamp = content.board().parts().get(0).lamp();
        declared = new TreeSet<>(content.usedAddresses());
        runs.values().stream().flatMap(run -> run.addresses().skip(1)).forEach(declared::remove);

        Map<Address, String> given = new HashMap<>();
        source.names().forEach((address, text) -> Naming.identifier(text).ifPresent(name -> given.put(address, name)));
        images = new ImageFolder(content, given, runs.values(), stem);
        Naming naming = new Naming();
        for (Address address : declared) {
            if (given.containsKey(address) || runs.containsKey(address)) {
                names.put(address, naming.unique(given.getOrDefault(address, "State" + address)));
            }
        }

        heading(Naming.identifier(stem).orElse("Imported"));
        for (Address address : declared) {
            lines.add("");
            firstLines.put(lines.size() + 1, address);
            (runs.containsKey(address) ? runs.get(address).addresses() : Stream.of(address))
                    .filter(each -> !original.blockBytes(each).equals(content.blockBytes(each)))
                    .forEach(each -> lines.add("// Not exact: 0 stands for each address past 0x07FF in "
                            + original.blockBytes(each).orElseThrow() + "."));
            if (runs.containsKey(address)) {
                state(runs.get(address));
            } else {
                block(address);
            }
        }
    }

    Draft draft() {
        return new Draft(String.join("\n", lines) + "\n", images.files(), runs.size(), declared.size() - runs.size());
    }

    /** The address of the state or block that a line belongs to. */
    Optional<Address> declaredAt(int line) {
        return Optional.ofNullable(firstLines.floorEntry(line)).map(Map.Entry::getValue);
    }

    private void heading(String panel) {
        Optional<SetupBlock> setup = content.setup();
        Optional<SetupBlock> regular = setup.filter(SetupBlock::isRegular);
        lines.add("// Imported. Each 'at' keeps an original address; without it, the compiler places the state.");
        lines.add("panel " + panel + " on " + content.board().word());
        regular.ifPresent(
                block -> lines.add((content.board() == Board.S0205 ? "contrast " : "brightness ") + block.contrast()));
        lines.add("");
        for (int slot = 0; slot < SWITCHES.size(); slot++) {
            lines.add("switch " + SWITCHES.get(slot) + " starts "
                    + target(Links.both(links.starts()).get(slot)));
        }
        if (setup.isEmpty()) {
            setup(
                    "// There is no setup block, so the second switch starts at 0x0002. Remove this to have one written.",
                    "erased");
        } else if (regular.isEmpty()) {
            setup(
                    "// This setup block departs from the manual, so it is given byte by byte.",
                    "bytes \"" + setup.get().bytes().toString().substring(4) + "\"");
        } else if (regular.get().customer1() != 0 || regular.get().customer2() != 0) {
            setup(
                    "// Two bytes that the kit keeps for its owner.",
                    "customer "
                            + octets(regular.get().customer1(), regular.get().customer2()));
        }
    }

    private void setup(String comment, String field) {
        lines.addAll(List.of("", comment, "setup { " + field + " }"));
    }

    private void state(Run run) {
        AttributeBlock head = run.head();

        lines.add("state " + names.get(run.start()) + " at 0x" + run.start() + " {");
        if (run.isStill()) {
            lines.add("  show " + images.reference(run.frames().get(0).picture()));
        } else {
            loop(run);
        }
        if (!lamp.describe(head.backlight()).equals(WHITE)) {
            lines.add("  backlight " + lamp.describe(head.backlight()));
        }
        reaction("on press", head.press(), run);
        int ticks = run.frames().stream().mapToInt(Run.Frame::ticks).sum();
        reaction(run.isStill() ? "after " + time(ticks) : "on end", run.jump(), run);
        lines.add("}");
    }

    private void loop(Run run) {
        // Without an end the compiler writes a single pass, so repeats have to be spelt out.
        int length = run.jumps() ? run.period() : run.frames().size();
        int passes = run.frames().size() / length;
        int usualTicks = run.head().timers().ticks();
        lines.add("  loop every " + time(usualTicks) + (passes > 1 ? " times " + passes : "") + " {");
        for (Run.Frame frame : run.frames().subList(0, length)) {
            boolean ownLight = !frame.backlight().equals(run.head().backlight());
            lines.add("    " + images.reference(frame.picture())
                    + (frame.ticks() == usualTicks ? "" : " for " + time(frame.ticks()))
                    + (ownLight ? " backlight " + lamp.describe(frame.backlight()) : ""));
        }
        lines.add("  }");
    }

    /** A bare arrow is used where only one switch can be in the state. */
    private void reaction(String cause, Targets targets, Run run) {
        List<String> moves = new ArrayList<>();
        for (int slot = 0; slot < SWITCHES.size(); slot++) {
            Address target = Links.both(targets).get(slot);
            if (!target.isNone()) {
                boolean own = occupants.get(run.start()).equals(Set.of(slot));
                moves.add(own ? 0 : moves.size(), (own ? "" : SWITCHES.get(slot) + " ") + "-> " + target(target));
            }
        }
        if (!moves.isEmpty()) {
            lines.add("  " + cause + " " + String.join(", ", moves));
        }
    }

    private void block(Address address) {

        lines.add("block " + (names.containsKey(address) ? names.get(address) + " " : "") + "at 0x" + address + " {");
        content.image(address).ifPresent(this::picture);
        content.block(address).ifPresentOrElse(this::fields, () -> lines.add("  erased"));
        lines.add("}");
    }

    private void picture(PackedImage image) {
        if (KitRecords.isPlain(image)) {
            lines.add("  show " + images.reference(image.toBitmap()));
            return;
        }
        List<String> rows = image.toBitmap().rows();
        String digits = image.toString();
        int width = digits.length() / rows.size();
        lines.add("  // Unused bits are set at the ends of the rows, which an image file cannot hold.");
        lines.add("  bytes");
        for (int y = 0; y < rows.size(); y++) {
            lines.add("    \"" + digits.substring(y * width, (y + 1) * width) + "\" // " + rows.get(y));
        }
    }

    private void fields(AttributeBlock block) {
        Timers timers = block.timers();
        if (!block.end().equals(block.address())) {
            lines.add("  end 0x" + block.end());
        }
        if (!timers.equals(Timers.STOPPED)) {
            String remark = timers.ticks() == 0 ? "" : " // " + time(timers.ticks());
            lines.add("  timers " + timers.timer1() + ", " + timers.timer2() + remark);
        }
        targets("press", block.press());
        targets("jump", block.jump());
        if (!lamp.describe(block.backlight()).equals(WHITE)) {
            String colours = lamp.describe(block.backlight());
            lines.add("  leds "
                    + octets(
                            block.backlight().on().value(),
                            block.backlight().off().value()) + (colours.contains("0x") ? "" : " // " + colours));
        }
    }

    private void targets(String field, Targets targets) {
        if (!targets.equals(Targets.NONE)) {
            lines.add("  " + field + " " + target(targets.first()) + ", " + target(targets.second()));
        }
    }

    /** An erased block cannot be entered, so it cannot be referred to by name. */
    private String target(Address address) {
        if (address.isNone()) {
            return "0";
        }
        return names.containsKey(address) && occupants.containsKey(address) ? names.get(address) : "0x" + address;
    }

    private static String octets(int first, int second) {
        return "0x%02X, 0x%02X".formatted(first, second);
    }

    private static String time(int ticks) {
        long millis = RawContent.USUAL_TICK.multipliedBy(ticks).toMillis();
        if (millis % 60_000 == 0) {
            return millis / 60_000 + "min";
        }
        return millis % 1000 == 0 ? millis / 1000 + "s" : millis + "ms";
    }
}
