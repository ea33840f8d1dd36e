package org.panelwright.deploy.gpio.link;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Face;
import org.panelwright.machine.Look;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Trigger;
import org.panelwright.machine.hardware.Part;
import org.panelwright.pixels.Size;

/** What a machine from outside must satisfy for the interpreter to make progress and the drivers to have whole pictures. */
final class Soundness {
    private static final Duration SHORTEST = Duration.ofNanos(100_000);

    private Soundness() {}

    static boolean holds(Machine machine) {
        List<PanelModule> modules = machine.modules();
        return machine.level() >= 0
                && machine.level() <= 7
                && modules.size() <= machine.board().moduleLimit()
                && IntStream.range(0, modules.size())
                        .allMatch(i -> modules.get(i).id().index() == i)
                && machine.states().stream()
                        .flatMap(state -> state.reactions().stream())
                        .allMatch(reaction ->
                                !(reaction.trigger() instanceof Trigger.After after) || isTime(after.delay()))
                && machine.looks().states().stream()
                        .flatMap(variants -> variants.looks().entrySet().stream())
                        .allMatch(
                                entry -> holds(entry.getValue(), entry.getKey().part()));
    }

    private static boolean holds(Look look, Part part) {
        return look.passes() > 0
                && !look.frames().isEmpty()
                && look.frames().stream()
                        .allMatch(frame ->
                                (isTime(frame.duration()) || look.frames().size() == 1 && look.isStill())
                                        && fits(frame.face(), part));
    }

    private static boolean fits(Face face, Part part) {
        Size size = part.size();
        if (face instanceof Face.Characters text) {
            return text.lines().size() == size.height()
                    && text.lines().stream().allMatch(line -> line.codePoints().count() == size.width());
        }
        return Stream.concat(Stream.of(face.bitmap()), ((Face.Graphic) face).greyPhases().stream())
                .allMatch(bitmap -> bitmap.size().equals(size));
    }

    private static boolean isTime(Duration duration) {
        return duration.compareTo(SHORTEST) >= 0 && duration.compareTo(Durations.LONGEST) <= 0;
    }
}
