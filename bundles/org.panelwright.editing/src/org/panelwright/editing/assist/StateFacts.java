package org.panelwright.editing.assist;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelwright.compiler.AddressMap;
import org.panelwright.compiler.KitProgram;
import org.panelwright.editing.Hover;
import org.panelwright.flash.Timers;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Look;
import org.panelwright.machine.Machine;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.pixels.KeyCap;

/** What the states that come from one declaration look like, and where and how long a kit shows them. */
record StateFacts(Machine machine, List<State> states) {
    private static final int MOST_PREVIEWS = 8;
    private static final int MOST_ENTRIES = 4;

    List<Hover.Preview> previews(boolean withCaptions) {
        List<Hover.Preview> previews = new ArrayList<>();
        for (State state : states) {
            machine.looks().states().get(state.id().index()).looks().forEach((key, look) -> {
                for (Frame frame :
                        look.frames().subList(0, Math.min(look.frames().size(), MOST_PREVIEWS - previews.size()))) {
                    Lamp lamp = key.part().lamp();
                    String caption = (look.isStill() ? "" : Durations.describe(frame.duration()) + ", ")
                            + lamp.describe(frame.backlight());
                    previews.add(new Hover.Preview(
                            KeyCap.paint(
                                    frame.face().bitmap(),
                                    lamp.light(frame.backlight().on()),
                                    2,
                                    !key.part().showsCharacters()),
                            withCaptions ? caption : ""));
                }
            });
        }
        return previews;
    }

    List<String> lines(Optional<KitProgram> program) {
        List<String> lines = new ArrayList<>();
        if (states.size() == 1) {
            Look look = machine.looks().first(states.get(0).id()).getValue();
            if (!look.isStill()) {
                lines.add(look.frames().size() + " frames in " + Durations.describe(look.pass())
                        + (look.passes() > 1 ? ", " + look.passes() + " times" : ""));
            }
        }
        program.ifPresent(kit -> {
            Set<StateId> ids = states.stream().map(State::id).collect(Collectors.toSet());
            List<AddressMap.Entry> entries = kit.map().entries().stream()
                    .filter(entry -> ids.contains(entry.state().id()))
                    .toList();
            Collection<List<AddressMap.Entry>> places = entries.stream()
                    .collect(
                            Collectors.groupingBy(AddressMap.Entry::addresses, LinkedHashMap::new, Collectors.toList()))
                    .values();
            places.stream().limit(MOST_ENTRIES).forEach(sharing -> lines.add(describe(sharing, kit)));
            if (places.size() > MOST_ENTRIES) {
                long all = entries.stream()
                        .flatMap(entry -> entry.addresses().stream())
                        .distinct()
                        .count();
                lines.add("... and " + (places.size() - MOST_ENTRIES) + " more: " + all + " addresses in all");
            } else if (entries.isEmpty()) {
                lines.add("No address: nothing leads here");
            }
        });
        return lines;
    }

    private String describe(List<AddressMap.Entry> sharing, KitProgram kit) {
        AddressMap.Entry entry = sharing.get(0);
        String modules =
                sharing.stream().map(each -> each.module().name()).distinct().collect(Collectors.joining(" and "));
        String values = machine.variables().isEmpty()
                        || sharing.stream().anyMatch(each -> !each.values().equals(entry.values()))
                ? ""
                : " with " + machine.behaviour().describe(entry.values());
        return (states.size() > 1 ? entry.state().name() + " on " : "On ") + modules + values + ": "
                + addresses(entry.addresses()) + timing(entry, kit);
    }

    private static String addresses(List<Address> addresses) {
        List<String> runs = new ArrayList<>();
        for (int first = 0, last = 0; first < addresses.size(); first = ++last) {
            while (last + 1 < addresses.size()
                    && addresses.get(last + 1).value() == addresses.get(last).value() + 1) {
                last++;
            }
            runs.add(addresses.get(first) + (last > first ? "-" + addresses.get(last) : ""));
        }
        return (addresses.size() == 1 ? "address " : "addresses ")
                + (runs.size() > MOST_ENTRIES
                        ? String.join(", ", runs.subList(0, MOST_ENTRIES)) + ", ..."
                        : String.join(", ", runs));
    }

    private String timing(AddressMap.Entry entry, KitProgram kit) {
        List<Timers> timers = entry.addresses().stream()
                .flatMap(address -> kit.image().block(address).stream())
                .map(block -> block.timers())
                .filter(Timers::runs)
                .toList();
        if (timers.isEmpty()) {
            return "";
        }
        Duration total = machine.raw()
                .tick()
                .multipliedBy(timers.stream().mapToLong(Timers::ticks).sum());
        return ", timed " + Durations.describe(total) + " (Timer1 × Timer2: "
                + timers.stream()
                        .distinct()
                        .limit(MOST_ENTRIES)
                        .map(each -> each.timer1() + " × " + each.timer2())
                        .collect(Collectors.joining(", "))
                + ")";
    }
}
