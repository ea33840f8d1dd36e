package org.panelwright.deploy.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.protocol.KitReport;
import org.panelwright.machine.hardware.Address;

/**
 * A design's names for what a kit knows only by number.
 *
 * @param switches switch 1's name, then switch 2's
 */
public record DesignNames(List<String> switches, List<Placement> placements) {
    public static final DesignNames NONE = new DesignNames(List.of(), List.of());

    /** The addresses of one state on one switch. The state is entered at the first. */
    public record Placement(int switchNumber, String state, List<Address> addresses) {}

    public DesignNames {
        switches = List.copyOf(switches);
        placements = List.copyOf(placements);
    }

    public Optional<String> switchName(int switchNumber) {
        return switches.stream().skip(switchNumber - 1L).findFirst();
    }

    /** States that were merged into one address cannot be told apart, and are all named. */
    public Optional<String> state(KitReport.Shown shown) {
        String states = matching(shown.switchNumber(), each -> each.addresses.contains(shown.address())).stream()
                .map(Placement::state)
                .distinct()
                .collect(Collectors.joining(" or "));
        return states.isEmpty() ? Optional.empty() : Optional.of(states);
    }

    /** Where a switch enters the state. A state that variables unroll has several addresses; this is the first. */
    public Optional<Address> start(int switchNumber, String state) {
        return matching(switchNumber, each -> each.state.equals(state)).stream()
                .findFirst()
                .map(placement -> placement.addresses.get(0));
    }

    /** A few words for a log. */
    public String describe(KitEvent event) {
        if (event instanceof KitReport.OfSwitch report) {
            return switchName(report.switchNumber()).orElse("switch " + report.switchNumber()) + " " + deed(report);
        }
        if (event instanceof KitEvent.Sent sent) {
            return sent.command().activity();
        }
        if (event instanceof KitEvent.Replied reply) {
            return reply.meaning();
        }
        if (event instanceof KitEvent.Connected connected) {
            return "connected to an " + connected.identity() + " on " + connected.port();
        }
        return event instanceof KitReport.Started
                ? "the kit has started"
                : "disconnected; waiting for the kit to return";
    }

    private String deed(KitReport.OfSwitch report) {
        if (report instanceof KitReport.Shown shown) {
            return "shows "
                    + state(shown)
                            .map(state -> state + " (" + shown.address() + ")")
                            .orElse(shown.address().toString());
        }
        if (report instanceof KitReport.TimerEnded) {
            return "timer ended";
        }
        return report instanceof KitReport.Pressed ? "pressed" : "released";
    }

    /** The switch's own placements if any match, since a host can also send it to one of the other's. */
    private List<Placement> matching(int switchNumber, Predicate<Placement> test) {
        List<Placement> all = placements.stream().filter(test).toList();
        List<Placement> own =
                all.stream().filter(each -> each.switchNumber == switchNumber).toList();
        return own.isEmpty() ? all : own;
    }
}
