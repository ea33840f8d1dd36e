package org.panelwright.exchange.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.panelwright.exchange.content.KitRecords;
import org.panelwright.flash.AttributeBlock;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.flash.Targets;
import org.panelwright.flash.Timers;
import org.panelwright.machine.hardware.Address;

/** Finds the runs that look as if a state would compile to them. Only compiling can tell for sure. */
final class RunFinder {
    private static final int LARGEST_TIMER = 0xFF;

    private final FlashImage content;
    private final Links links;
    private final Map<Address, Set<Integer>> occupants;

    private RunFinder(FlashImage content, Links links) {
        this.content = content;
        this.links = links;
        occupants = links.occupants();
    }

    /** In order of address. */
    static List<Run> find(FlashImage content, Links links) {
        RunFinder finder = new RunFinder(content, links);
        List<Run> runs = new ArrayList<>();
        // A state cannot lie in a raw block's loop, and a run's own frames start no others.
        int covered = 0;
        for (AttributeBlock block : links.blocks()) {
            if (block.address().value() > covered) {
                finder.run(block).ifPresent(runs::add);
            }
            covered = Math.max(covered, block.timers().runs() ? block.end().value() : 0);
        }
        return runs;
    }

    private Optional<Run> run(AttributeBlock head) {
        if (!hasStateTiming(head) || !leadsToBlocks(head.press()) || !leadsToBlocks(head.jump())) {
            return Optional.empty();
        }
        List<Run.Frame> frames = new ArrayList<>();
        for (int at = head.address().value(); at <= head.end().value(); at++) {
            Address address = new Address(at);
            PackedImage image = content.shownImage(address);
            Optional<AttributeBlock> block = content.block(address)
                    .filter(each -> each.equals(new AttributeBlock(
                            address, head.end(), head.timers(), head.press(), head.jump(), each.backlight())));
            if (block.isEmpty() || !KitRecords.isPlain(image) || !frames.isEmpty() && links.mentions(address) > 0) {
                return Optional.empty();
            }
            frames.add(new Run.Frame(
                    image.toBitmap(), block.get().backlight(), head.timers().ticks()));
        }
        // The compiler stops the timer of a picture that neither changes nor ends.
        return Optional.of(Run.loop(head, frames))
                .filter(run -> !head.timers().runs() || run.jumps() || !run.isStill());
    }

    private boolean hasStateTiming(AttributeBlock head) {
        if (!head.timers().runs()) {
            return head.timers().equals(Timers.STOPPED)
                    && head.end().equals(head.address())
                    && head.jump().equals(Targets.NONE);
        }
        // When only the other switch jumps, the compiler writes the loop's own start as well.
        boolean ownJump = head.jump().equals(Targets.NONE)
                || occupants.get(head.address()).stream()
                        .noneMatch(slot -> Links.both(head.jump()).get(slot).isNone());
        return ownJump && head.end().compareTo(head.address()) >= 0 && hasUsualFactors(head.timers());
    }

    /** Of all the pairs with one product, the compiler takes that with the smallest Timer1. */
    private static boolean hasUsualFactors(Timers timers) {
        int ticks = timers.ticks();
        return ticks > 0
                && IntStream.range(1, timers.timer1())
                        .noneMatch(less -> ticks % less == 0 && ticks / less <= LARGEST_TIMER);
    }

    private boolean leadsToBlocks(Targets targets) {
        return Links.both(targets).stream().allMatch(target -> target.isNone() || occupants.containsKey(target));
    }
}
