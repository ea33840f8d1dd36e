package org.panelwright.ui.deploy.map;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.compiler.AddressMap;
import org.panelwright.compiler.KitProgram;
import org.panelwright.files.Place;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.Targets;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Machine;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.Values;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.pixels.Rgb;

/**
 * One address of a kit program, decoded on demand.
 *
 * @param owners the states that show it; several when they were merged
 */
record MapRow(KitProgram program, Address address, List<AddressMap.Entry> owners) {
    /** The setup block, and then each used address. */
    static List<MapRow> all(KitProgram program) {
        Map<Address, List<AddressMap.Entry>> owners = program.map().byAddress();
        return Stream.concat(Stream.of(Address.NONE), program.image().usedAddresses().stream())
                .distinct()
                .map(address -> new MapRow(program, address, owners.getOrDefault(address, List.of())))
                .toList();
    }

    String states() {
        if (address.isNone()) {
            return "Setup"
                    + program.image()
                            .setup()
                            .map(setup -> ": " + (machine().board() == Board.S02G1 ? "brightness " : "contrast ")
                                    + setup.contrast())
                            .orElse("");
        }
        String names =
                owners.stream().map(entry -> entry.state().name()).distinct().collect(Collectors.joining(", "));
        return names
                + owners.stream()
                        .findFirst()
                        .filter(entry -> entry.addresses().size() > 1)
                        .map(entry -> "  " + (entry.addresses().indexOf(address) + 1) + "/"
                                + entry.addresses().size())
                        .orElse("");
    }

    /** The variables' values, when the address stands for just one set of them; for the setup block, its settings. */
    String remarks() {
        if (address.isNone()) {
            return program.image()
                    .setup()
                    .map(setup -> "switch 2 starts at %s, customer bytes %02X %02X"
                            .formatted(setup.secondStart().orElse(Address.NONE), setup.customer1(), setup.customer2()))
                    .orElse("erased");
        }
        List<Values> values =
                owners.stream().map(AddressMap.Entry::values).distinct().toList();
        return machine().variables().stream()
                .filter(variable -> values.stream()
                                .map(each -> each.get(variable.id()))
                                .distinct()
                                .count()
                        == 1)
                .map(variable -> variable.name() + " = "
                        + variable.domain().describe(values.get(0).get(variable.id())))
                .collect(Collectors.joining(", "));
    }

    String end() {
        return field(block -> block.end().toString());
    }

    String timers() {
        return field(block -> block.timers().runs()
                ? "%02X × %02X = %s"
                        .formatted(
                                block.timers().timer1(),
                                block.timers().timer2(),
                                Durations.describe(machine()
                                        .raw()
                                        .tick()
                                        .multipliedBy(block.timers().ticks())))
                : "–");
    }

    String press() {
        return field(block -> describe(block.press()));
    }

    String jump() {
        return field(block -> describe(block.jump()));
    }

    String backlight() {
        return field(block ->
                block.backlight().on() + " " + block.backlight().off() + "  " + lamp().describe(block.backlight()));
    }

    Optional<PackedImage> image() {
        return address.isNone() ? Optional.empty() : program.image().image(address);
    }

    Rgb light() {
        return block().map(block -> lamp().light(block.backlight().on())).orElse(Colour.WHITE.rgb());
    }

    Place place() {
        return owners.stream()
                .map(entry -> entry.state().place())
                .findFirst()
                .or(() -> machine().raw().blocks().stream()
                        .filter(block -> block.address().equals(address))
                        .map(RawContent.Block::place)
                        .findFirst())
                .orElse(machine().place());
    }

    private Machine machine() {
        return program.map().machine();
    }

    private Lamp lamp() {
        return owners.stream()
                .map(entry -> entry.module().part())
                .findFirst()
                .orElse(machine().board().parts().get(0))
                .lamp();
    }

    private Optional<AttributeBlock> block() {
        return address.isNone() ? Optional.empty() : program.image().block(address);
    }

    private String field(Function<AttributeBlock, String> words) {
        return block().map(words).orElse("");
    }

    private static String describe(Targets targets) {
        return targets.equals(Targets.NONE)
                ? "–"
                : Stream.of(targets.first(), targets.second())
                        .map(target -> target.isNone() ? "––––" : target.toString())
                        .collect(Collectors.joining("  "));
    }
}
