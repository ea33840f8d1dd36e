package org.panelwright.compiler.kit;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.report.Report;
import org.panelwright.files.Place;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.hardware.Address;

/** The addresses that the design itself has spoken for: raw blocks with their loops and links, and pins. */
final class FixedAddresses {
    private final BitSet raw = new BitSet();
    private final BitSet pins = new BitSet();

    FixedAddresses(Machine machine, Report report) {
        for (RawContent.Block block : machine.raw().blocks()) {
            raw.set(block.address().value());
            block.attributes().ifPresent(attributes -> reserve(block.address(), attributes));
        }
        for (State state : machine.states()) {
            state.address().ifPresent(pin -> (state.kind() == State.Kind.BLOCK ? raw : pins).set(pin.value()));
        }
        StateId start = machine.behaviour().start().state(new ModuleId(0));
        boolean startOwnsFirst = machine.behaviour().state(start).address().equals(Optional.of(Address.FIRST));
        for (State state : machine.states()) {
            if (state.kind() != State.Kind.BLOCK
                    && state.address().filter(pin -> raw.get(pin.value())).isPresent()) {
                report.error(
                        CompilerProblem.ADDRESS_TAKEN,
                        state.place(),
                        "0x" + state.address().get() + " lies in a raw block's loop",
                        "choose another address");
            }
        }
        if (!startOwnsFirst && (raw.get(1) || pins.get(1))) {
            PanelModule first = machine.modules().get(0);
            Place place = machine.states().stream()
                    .filter(state -> state.address().equals(Optional.of(Address.FIRST)))
                    .map(State::place)
                    .findFirst()
                    .orElse(first.place());
            report.error(
                    CompilerProblem.ADDRESS_TAKEN,
                    place,
                    "switch 1 always powers up at 0x0001, so that address belongs to the start of '" + first.name()
                            + "'",
                    "start '" + first.name() + "' at 0x0001, or leave that address free");
        }
    }

    /** The addresses that no compiled state may take. */
    BitSet raw() {
        return (BitSet) raw.clone();
    }

    /** How many addresses are free from a pin up to the next fixed one. */
    int roomAt(Address pin) {
        return IntStream.of(raw.nextSetBit(pin.value() + 1), pins.nextSetBit(pin.value() + 1), Address.COUNT + 1)
                        .filter(next -> next > 0)
                        .min()
                        .orElseThrow()
                - pin.value();
    }

    /** An address that a link names stays erased if no block is there, or the link would come to mean something. */
    private void reserve(Address address, RawContent.Attributes attributes) {
        if (attributes.timer1() != 0 && attributes.end().compareTo(address) > 0) {
            raw.set(address.value(), attributes.end().value() + 1);
        }
        Stream.concat(attributes.press().stream(), attributes.jump().stream()).forEach(link -> {
            if (link instanceof RawContent.Link.Fixed target
                    && !target.address().isNone()) {
                raw.set(target.address().value());
            }
        });
    }
}
