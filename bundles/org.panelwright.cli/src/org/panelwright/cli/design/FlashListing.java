package org.panelwright.cli.design;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelwright.compiler.AddressMap;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** Flash content as a table or as JSON, with the states that each address shows where those are known. */
record FlashListing(FlashImage image, Map<Address, List<AddressMap.Entry>> owners) {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String ROW = "%-4s  %-4s  %-15s  %-9s  %-9s  %-5s  %s";

    List<String> lines(boolean pictures) {
        List<String> lines = new ArrayList<>();
        lines.add(image.board() + ", " + image.usedAddresses().size() + " of " + Address.COUNT + " addresses used");
        lines.add("Setup: " + image.setup().map(this::describe).orElse("none"));
        lines.add("");
        lines.add(ROW.formatted("Addr", "End", "Timers", "Press", "Jump", "LEDs", owners.isEmpty() ? "" : "State")
                .stripTrailing());
        for (Address address : image.usedAddresses()) {
            String notes =
                    String.join(", ", states(address)) + (image.image(address).isEmpty() ? " (no image)" : "");
            lines.add(image.block(address)
                    .map(block -> ROW.formatted(
                            address,
                            block.end(),
                            describe(block.timers()),
                            describe(block.press()),
                            describe(block.jump()),
                            block.backlight().on() + " " + block.backlight().off(),
                            notes.strip()))
                    .orElse(address + "  no valid block")
                    .stripTrailing());
            if (pictures) {
                image.image(address)
                        .ifPresent(packed -> packed.toBitmap().rows().forEach(row -> lines.add("      " + row)));
            }
        }
        return lines;
    }

    JsonObject toJson() {
        JsonObject root = new JsonObject();
        root.addProperty("ok", true);
        root.addProperty("board", image.board().word());
        root.addProperty(
                "setup",
                image.setup().map(setup -> HEX.formatHex(setup.toBytes())).orElse(null));
        JsonArray addresses = new JsonArray();
        for (Address address : image.usedAddresses()) {
            JsonObject object = new JsonObject();
            object.addProperty("address", address.value());
            object.addProperty(
                    "block",
                    image.block(address)
                            .map(block -> HEX.formatHex(block.toBytes()))
                            .orElse(null));
            object.addProperty(
                    "image",
                    image.image(address)
                            .map(packed -> HEX.formatHex(packed.toBytes()))
                            .orElse(null));
            JsonArray states = new JsonArray();
            states(address).forEach(states::add);
            object.add("states", states);
            addresses.add(object);
        }
        root.add("addresses", addresses);
        return root;
    }

    private List<String> states(Address address) {
        return owners.getOrDefault(address, List.of()).stream()
                .map(entry -> entry.state().name())
                .distinct()
                .toList();
    }

    private String describe(SetupBlock setup) {
        String hex = HEX.formatHex(setup.toBytes());
        return "switch 2 starts at %s, %s %d, customer bytes %s %s"
                .formatted(
                        hex.substring(4, 8),
                        image.board() == Board.S02G1 ? "brightness" : "contrast",
                        HexFormat.fromHexDigits(hex, 8, 10),
                        hex.substring(28, 30),
                        hex.substring(30));
    }

    private static String describe(Timers timers) {
        String both = String.format("%02X %02X", timers.timer1(), timers.timer2());
        return timers.timer1() == 0 ? both : both + " = " + timers.timer1() * timers.timer2();
    }

    private static String describe(Targets targets) {
        return Stream.of(targets.first(), targets.second())
                .map(address -> address.isNone() ? "----" : address.toString())
                .collect(Collectors.joining(" "));
    }
}
