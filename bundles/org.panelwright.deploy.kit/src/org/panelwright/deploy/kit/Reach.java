package org.panelwright.deploy.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.deploy.kit.protocol.Slot;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;

/** Which addresses a kit's content can bring to a switch, under any reading of the manual. */
final class Reach {
    private static final int END = 2;
    private static final int TIMER1 = 4;
    private static final int[] TARGETS = {6, 8, 10, 12};

    /** Where the switches start when the setup block does not say otherwise. */
    static final List<Address> STARTS = List.of(Address.FIRST, Address.FIRST.plus(1));

    private Reach() {}

    /** The targets and frames of the block at an address. It works on bytes, as the kit does, so odd blocks count too. */
    static List<Address> from(Address address, BlockBytes block) {
        if (!block.belongsAt(address)) {
            return List.of();
        }
        IntStream values = address.isNone()
                ? IntStream.of(block.wordAt(END))
                : IntStream.concat(Arrays.stream(TARGETS).map(block::wordAt), frames(address, block));
        return values.filter(value -> value >= 1 && value <= Address.COUNT)
                .mapToObj(Address::new)
                .toList();
    }

    /** The addresses that the content uses or refers to: what must read right for a kit to behave like it. */
    static SortedSet<Address> of(FlashImage content) {
        SortedSet<Address> addresses = new TreeSet<>(content.usedAddresses());
        addresses.addAll(STARTS);
        content.allBlockBytes().forEach((address, block) -> addresses.addAll(from(address, block)));
        return addresses;
    }

    /** The setup block and both records of every address in {@link #of}, in order. */
    static List<Slot> slots(FlashImage content) {
        return Stream.concat(Stream.of(Address.NONE), of(content).stream())
                .flatMap(address -> Slot.at(address).stream())
                .toList();
    }

    /** The first address after the run of used ones from 0001. */
    static Optional<Address> firstUnused(FlashImage content) {
        return IntStream.rangeClosed(1, Address.COUNT)
                .mapToObj(Address::new)
                .filter(address -> Slot.at(address).stream().noneMatch(slot -> slot.isUsedIn(content)))
                .findFirst();
    }

    /** A loop whose end lies before its start runs on through the top of the flash. */
    private static IntStream frames(Address start, BlockBytes block) {
        int end = block.wordAt(END);
        if (block.byteAt(TIMER1) == 0) {
            return IntStream.empty();
        }
        return end >= start.value()
                ? IntStream.rangeClosed(start.value(), Math.min(end, Address.COUNT))
                : IntStream.concat(IntStream.rangeClosed(start.value(), Address.COUNT), IntStream.rangeClosed(1, end));
    }
}
