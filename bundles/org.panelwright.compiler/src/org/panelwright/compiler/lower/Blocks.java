package org.panelwright.compiler.lower;

import static org.panelwright.compiler.report.Rejection.sound;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelwright.compiler.CompilerProblem;
import org.panelwright.compiler.kit.RawBytes;
import org.panelwright.compiler.picture.Appearance;
import org.panelwright.compiler.picture.Drawing;
import org.panelwright.compiler.picture.Lights;
import org.panelwright.compiler.picture.Painter;
import org.panelwright.compiler.report.Rejection;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.Look;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Move;
import org.panelwright.machine.RawContent;
import org.panelwright.machine.Reaction;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Term;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.Values;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Destination;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.SetupDeclaration;
import org.panelwright.model.StateName;

/** Lowers raw blocks twice: to the bytes that they state, and to states that behave as the firmware would run them. */
final class Blocks {
    private static final int SETUP_BYTES = 14;

    private final Context context;
    private final Map<Address, RawContent.Block> blocks = new TreeMap<>();
    private final BlockFrames frames;

    Blocks(Context context) {
        this.context = context;
        frames = new BlockFrames(context.board);
    }

    RawContent lower() {
        Optional<SetupDeclaration> setup =
                context.parsed.own(SetupDeclaration.class).stream().findFirst();
        Duration tick = setup.map(SetupDeclaration::getTick).orElse(RawContent.USUAL_TICK);
        List<AttributeBlock> declared = context.board.isKit() ? context.parsed.own(AttributeBlock.class) : List.of();
        Map<AttributeBlock, RawContent.Block> lowered = new LinkedHashMap<>();
        for (AttributeBlock block : declared) {
            context.report.attempt(() -> raw(block)).ifPresent(raw -> {
                blocks.putIfAbsent(raw.address(), raw);
                frames.add(raw);
                lowered.put(block, raw);
            });
        }
        lowered.forEach((block, raw) -> raw.attributes().ifPresent(attributes -> define(block, raw, attributes, tick)));
        RawContent.Setup usual = new RawContent.Setup.Usual(0, 0);
        return new RawContent(
                List.copyOf(blocks.values()),
                setup.flatMap(each -> context.report.attempt(() -> setup(each))).orElse(usual),
                tick);
    }

    /** A switch that powers up where no block is shows that address's picture in white, and does nothing. */
    StateId inert(Address address, Place place) {
        StateId id = context.states.reserve();
        Look look = Look.still(frames.face(address), Lights.WHITE.codes(Lamp.RGB, Values.NONE));
        String name = "0x" + address;
        context.states.define(
                new State(
                        id,
                        name,
                        State.Kind.BLOCK,
                        name,
                        Optional.of(address),
                        true,
                        Optional.empty(),
                        List.of(),
                        place),
                new Appearance.Ready(look));
        return id;
    }

    private RawContent.Block raw(AttributeBlock block) {
        Address address = address(block.getAddress());
        if (address.isNone()) {
            throw Rejection.silent();
        }
        Place place = Places.of(
                block,
                block.getName() == null
                        ? PanelPackage.Literals.ATTRIBUTE_BLOCK__ADDRESS
                        : PanelPackage.Literals.NAMED__NAME);
        Optional<RawContent.Image> image =
                context.report.attempt(() -> image(block, place)).flatMap(Function.identity());
        if (!block.isErased()) {
            return new RawContent.Block(address, image, Optional.of(attributes(block, address)), place);
        }
        if (Stream.of(block.getEnd(), block.getTimer1(), block.getFirstPress(), block.getFirstJump(), block.getLedOn())
                .anyMatch(Objects::nonNull)) {
            throw new Rejection(
                    CompilerProblem.BAD_BLOCK,
                    place,
                    "an erased block has a picture at most",
                    "remove 'erased', or the other fields");
        }
        return new RawContent.Block(address, image, Optional.empty(), place);
    }

    private Optional<RawContent.Image> image(AttributeBlock block, Place place) {
        if (block.getPicture() == null) {
            return block.getBytes().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new RawContent.Image.Packed(
                            bytes(block.getBytes(), PackedImage.byteCount(context.board), place)));
        }
        Drawing drawing = context.pictures.lower(block.getPicture(), Bindings.NONE);
        if (!block.getBytes().isEmpty()
                || !Appearance.still(drawing, Lights.WHITE).shownVariables().isEmpty()) {
            throw new Rejection(
                    CompilerProblem.BAD_BLOCK,
                    drawing.place(),
                    "a block has one fixed picture",
                    "give 'show' without variables, or 'bytes'");
        }
        Painter painter = new Painter(context.files, context.board.parts().get(0), Values.NONE);
        return Optional.of(new RawContent.Image.Drawn(painter.paint(drawing, 0).bitmap()));
    }

    private RawContent.Attributes attributes(AttributeBlock block, Address address) {
        int white = Lights.WHITE.codes(Lamp.RGB, Values.NONE).on().value();
        return new RawContent.Attributes(
                context.report.attempt(() -> address(block.getEnd())).orElse(address),
                octet(block.getTimer1(), 0),
                octet(block.getTimer2(), 0),
                List.of(link(block.getFirstPress(), 0), link(block.getSecondPress(), 1)),
                List.of(link(block.getFirstJump(), 0), link(block.getSecondJump(), 1)),
                new Backlight(
                        new BacklightCode(octet(block.getLedOn(), white)),
                        new BacklightCode(octet(block.getLedOff(), white))));
    }

    private RawContent.Link link(Destination destination, int slot) {
        return context.report
                .attempt(() -> resolve(sound(destination), slot))
                .orElse(new RawContent.Link.Fixed(Address.NONE));
    }

    private RawContent.Link resolve(Destination destination, int slot) {
        StateName target = destination.getTarget() != null
                ? destination.getTarget()
                : context.goals.at(sound(destination.getAddress())).orElse(null);
        if (target instanceof AttributeBlock block) {
            return new RawContent.Link.Fixed(address(block.getAddress()));
        }
        if (target == null) {
            Address empty = address(destination.getAddress());
            if (!empty.isNone()) {
                context.report.warning(
                        CompilerProblem.EMPTY_ADDRESS,
                        Places.of(destination),
                        "no block is at 0x" + empty + ", so the kit ignores this address",
                        "declare a block there, or write 0");
            }
            return new RawContent.Link.Fixed(empty);
        }
        if (context.goals.of(destination, Bindings.NONE) instanceof Meaning.StateGoal goal
                && slot < context.switches.size()) {
            return new RawContent.Link.ToState(goal.state());
        }
        throw new Rejection(
                CompilerProblem.BAD_BLOCK,
                Places.of(destination),
                "a block can send only a declared switch, and only to a state or block",
                "declare the second switch, or go through a state");
    }

    private void define(AttributeBlock block, RawContent.Block raw, RawContent.Attributes attributes, Duration tick) {
        Meaning.StateGoal goal = context.goals.block(block, block);
        Address address = raw.address();
        boolean runs = attributes.timer1() != 0;
        if (runs && (attributes.timer2() == 0 || attributes.end().compareTo(address) < 0)) {
            context.report.warning(
                    CompilerProblem.BAD_BLOCK,
                    raw.place(),
                    "the manual does not say what a kit does when "
                            + (attributes.timer2() == 0 ? "Timer2 is 0" : "a loop ends before it starts")
                            + ", so this is simulated as a still picture",
                    "set Timer1 to 0, or mend the loop");
            runs = false;
        }
        List<Reaction> reactions = new ArrayList<>();
        reaction(Trigger.Plain.PRESS, attributes.press(), raw.place()).ifPresent(reactions::add);
        Look look = Look.still(frames.face(address), attributes.backlight());
        if (runs) {
            reaction(Trigger.Plain.END, attributes.jump(), raw.place()).ifPresent(reactions::add);
            Duration period = tick.multipliedBy((long) attributes.timer1() * attributes.timer2());
            look = new Look(frames.loop(address, attributes.end(), period), 1);
        }
        context.states.define(
                new State(
                        goal.state(),
                        goal.text(),
                        State.Kind.BLOCK,
                        goal.text(),
                        Optional.of(address),
                        true,
                        Optional.empty(),
                        reactions,
                        raw.place()),
                new Appearance.Ready(look));
    }

    private Optional<Reaction> reaction(Trigger trigger, List<RawContent.Link> links, Place place) {
        List<Move> moves = new ArrayList<>();
        for (int slot = 0; slot < Math.min(links.size(), context.switches.size()); slot++) {
            Optional<ModuleId> module = Optional.of(new ModuleId(slot));
            if (links.get(slot) instanceof RawContent.Link.ToState link) {
                moves.add(new Move(module, link.state()));
            } else if (links.get(slot) instanceof RawContent.Link.Fixed link
                    && context.goals.at(link.address().value()).orElse(null) instanceof AttributeBlock target) {
                moves.add(new Move(module, context.goals.block(target, target).state()));
            }
        }
        return moves.isEmpty()
                ? Optional.empty()
                : Optional.of(new Reaction(trigger, Term.TRUE, List.of(), moves, place));
    }

    private static RawContent.Setup setup(SetupDeclaration setup) {
        boolean exact = !setup.getBytes().isEmpty();
        if (Stream.of(exact, setup.isErased(), setup.getCustomer1() != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new Rejection(
                    CompilerProblem.BAD_BLOCK,
                    Places.of(setup),
                    "customer, bytes and erased exclude each other",
                    "keep one of them");
        }
        if (exact) {
            return new RawContent.Setup.Exact(bytes(setup.getBytes(), SETUP_BYTES, Places.of(setup)));
        }
        return setup.isErased()
                ? new RawContent.Setup.Erased()
                : new RawContent.Setup.Usual(octet(setup.getCustomer1(), 0), octet(setup.getCustomer2(), 0));
    }

    private static List<Byte> bytes(List<String> written, int count, Place place) {
        String digits = String.join("", written).replace(" ", "");
        if (digits.length() != 2 * count || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new Rejection(
                    CompilerProblem.BAD_BLOCK,
                    place,
                    "these are not " + count + " bytes",
                    "write exactly " + 2 * count + " hex digits");
        }
        return RawBytes.boxed(HexFormat.of().parseHex(digits));
    }

    /** A value that is out of range has been reported. */
    private static int octet(Integer value, int otherwise) {
        return value == null ? otherwise : value & 0xFF;
    }

    private static Address address(Integer value) {
        if (sound(value) > Address.COUNT) {
            throw Rejection.silent();
        }
        return new Address(value);
    }
}
