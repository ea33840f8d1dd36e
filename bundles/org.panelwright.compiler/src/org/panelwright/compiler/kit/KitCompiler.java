package org.panelwright.compiler.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panelwright.compiler.AddressMap;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.KitProgram;
import org.panelwright.compiler.check.Survey;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.compiler.report.Report;
import org.panelwright.flash.Timers;
import org.panelwright.machine.Machine;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.Values;
import org.panelwright.machine.explore.Visit;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Bitmap;

/** Compiles a machine to flash content: unroll to runs, merge, lay out, write. The same machine gives the same bytes. */
public final class KitCompiler {
    /** The most frames that are unrolled in the hope that merging makes them fit. */
    static final int MOST_SLIDES = 250_000;

    private KitCompiler() {}

    public static KitProgram compile(Machine machine, Survey survey, Report report) {
        FixedAddresses fixed = new FixedAddresses(machine, report);
        // Exact durations are cheap for as long as the design fits with them.
        for (boolean exact = true; ; exact = false) {
            RunGraph graph = new RunGraph(
                    machine, survey, fixed, new Timeline(machine.raw().tick(), exact, report), report);
            if (report.hasErrors()) {
                throw Rejection.silent();
            }
            List<Chain> chains = graph.chains();
            Merging.merge(chains.stream()
                    .flatMap(chain -> chain.runs().stream())
                    .distinct()
                    .toList());
            Layout layout = new Layout(fixed);
            Optional<Run> dark = darkSecondSwitch(machine);
            if (layout.place(chains) && layout.placeTogether(dark.stream().toList())) {
                AddressMap map = map(machine, chains, layout.used());
                warnOfSharedPins(map, report);
                return new KitProgram(new Emitter(machine, survey, graph, report).emit(dark), map);
            }
            if (!exact) {
                throw new Rejection(
                        Overflow.of(machine, survey, chains, fixed.raw().cardinality()));
            }
        }
    }

    /** A kit always runs two switches. One that the design leaves out is given a dark address of its own. */
    private static Optional<Run> darkSecondSwitch(Machine machine) {
        if (machine.modules().size() > 1 || !(machine.raw().setup() instanceof RawContent.Setup.Usual)) {
            return Optional.empty();
        }
        Part part = machine.modules().get(0).part();
        Slide slide = new Slide(Bitmap.blank(part.size()), Lights.DARK.codes(part.lamp(), Values.NONE), Timers.STOPPED);
        return Optional.of(new Run(List.of(slide), Optional.empty()));
    }

    private static AddressMap map(Machine machine, List<Chain> chains, int used) {
        List<AddressMap.Entry> entries = new ArrayList<>();
        for (Chain chain : chains) {
            Visit visit = chain.visit();
            List<Address> addresses = chain.runs().stream()
                    .flatMap(run -> IntStream.range(0, Math.max(1, run.size())).mapToObj(run.merged.address::plus))
                    .toList();
            entries.add(new AddressMap.Entry(
                    machine.behaviour().state(visit.state()),
                    machine.behaviour().module(visit.module()),
                    visit.values(),
                    addresses));
        }
        entries.sort(Comparator.comparing(AddressMap.Entry::start));
        return new AddressMap(machine, List.copyOf(entries), used);
    }

    private static void warnOfSharedPins(AddressMap map, Report report) {
        for (AddressMap.Entry entry : map.entries()) {
            entry.state()
                    .address()
                    .filter(pin -> !pin.equals(entry.start()) && !entry.start().equals(Address.FIRST))
                    .ifPresent(pin -> {
                        String values = map.machine().behaviour().describe(entry.values());
                        report.warning(
                                CompilerProblem.PIN_SHARED,
                                entry.state().place(),
                                entry.state().name() + " needs more than one block, so on '"
                                        + entry.module().name() + "'" + (values.isEmpty() ? "" : " with " + values)
                                        + " it is at 0x" + entry.start() + ", not 0x" + pin,
                                values.isEmpty()
                                        ? "give each switch a state of its own"
                                        : "have the host program read the address map");
                    });
        }
    }
}
