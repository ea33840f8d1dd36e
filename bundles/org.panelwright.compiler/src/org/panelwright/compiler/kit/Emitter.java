package org.panelwright.compiler.kit;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.check.Survey;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.compiler.report.Report;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.SetupBlock;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.State;
import org.panelwright.machine.Values;
import org.panelwright.machine.explore.Reach;
import org.panelwright.machine.explore.Visit;
import org.panelwright.machine.hardware.Address;

/** Writes laid-out runs, raw blocks and the setup block into a flash image. */
final class Emitter {
    /** Where switch 2 starts when the setup block is missing or invalid. */
    private static final Address DEFAULT_SECOND_START = new Address(2);

    private final Machine machine;
    private final RunGraph graph;
    private final Report report;
    private final FlashImage.Builder image;
    private final Map<Address, Set<Values>> valuesInBlocks = new HashMap<>();

    Emitter(Machine machine, Survey survey, RunGraph graph, Report report) {
        this.machine = machine;
        this.graph = graph;
        this.report = report;
        image = FlashImage.builder(machine.board());
        for (Visit visit : survey.visits()) {
            State state = machine.behaviour().state(visit.state());
            if (state.kind() == State.Kind.BLOCK) {
                valuesInBlocks
                        .computeIfAbsent(state.address().orElseThrow(), key -> new LinkedHashSet<>())
                        .add(visit.values());
            }
        }
    }

    FlashImage emit(Optional<Run> darkSecondSwitch) {
        graph.chains().stream()
                .flatMap(chain -> chain.runs().stream())
                .map(run -> run.merged)
                .distinct()
                .forEach(this::emit);
        darkSecondSwitch.ifPresent(this::emit);
        machine.raw().blocks().forEach(this::emit);
        Optional<Address> second = Reach.visits(machine.behaviour().start()).stream()
                .skip(1)
                .map(visit -> graph.head(visit).merged)
                .findFirst()
                .or(() -> darkSecondSwitch)
                .map(run -> run.address);
        setup(second);
        return image.build();
    }

    /** Every frame gets the whole block, so it does not matter which of a loop's blocks the firmware reads. */
    private void emit(Run run) {
        for (int i = 0; i < run.size(); i++) {
            Slide slide = run.content.slides().get(i);
            Address address = run.address.plus(i);
            image.image(address, PackedImage.of(machine.board(), slide.picture()));
            image.block(new AttributeBlock(
                    address,
                    run.address.plus(run.size() - 1),
                    slide.timers(),
                    run.targets(Run.PRESS),
                    run.targets(Run.JUMP),
                    slide.backlight()));
        }
    }

    private void emit(RawContent.Block block) {
        block.image().ifPresent(picture -> image.image(block.address(), RawBytes.pack(machine.board(), picture)));
        block.attributes()
                .ifPresent(fields -> image.block(new AttributeBlock(
                        block.address(),
                        fields.end(),
                        new Timers(fields.timer1(), fields.timer2()),
                        new Targets(target(block, fields.press(), 0), target(block, fields.press(), 1)),
                        new Targets(target(block, fields.jump(), 0), target(block, fields.jump(), 1)),
                        fields.backlight())));
    }

    private Address target(RawContent.Block block, List<RawContent.Link> links, int slot) {
        if (!(links.get(slot) instanceof RawContent.Link.ToState link)) {
            return ((RawContent.Link.Fixed) links.get(slot)).address();
        }
        List<Address> targets = valuesInBlocks.getOrDefault(block.address(), Set.of()).stream()
                .flatMap(values -> graph.find(new Visit(new ModuleId(slot), link.state(), values)).stream())
                .map(run -> run.merged.address)
                .distinct()
                .toList();
        if (targets.size() > 1) {
            throw new Rejection(
                    CompilerProblem.BAD_BLOCK,
                    block.place(),
                    "this block is reached with different values of the variables, and one address cannot remember them",
                    "write it as a state");
        }
        return targets.isEmpty()
                ? graph.head(new Visit(
                                new ModuleId(slot),
                                link.state(),
                                machine.behaviour().start().values()))
                        .merged
                        .address
                : targets.get(0);
    }

    private void setup(Optional<Address> second) {
        RawContent.Setup setup = machine.raw().setup();
        if (setup instanceof RawContent.Setup.Usual usual) {
            image.setup(SetupBlock.of(second.orElseThrow(), machine.level(), usual.customer1(), usual.customer2()));
            return;
        }
        int stated = DEFAULT_SECOND_START.value();
        if (setup instanceof RawContent.Setup.Exact exact) {
            byte[] bytes = RawBytes.unboxed(exact.bytes(), 2);
            image.setup(SetupBlock.fromBytes(bytes));
            int written = ByteBuffer.wrap(bytes).getShort(2);
            stated = written >= 1 && written <= Address.COUNT ? written : stated;
        }
        if (second.isPresent() && second.get().value() != stated) {
            report.warning(
                    CompilerProblem.START_OVERRULED,
                    machine.modules().get(1).place(),
                    String.format(
                            "with this setup switch 2 powers up at 0x%04X, but its start is at 0x%s",
                            stated, second.get()),
                    "pin its start there, or let the compiler write the setup block");
        }
    }
}
