package org.panelwright.deploy.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.Identity;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.protocol.Slot;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;

/**
 * How a kit's content compares with a design's.
 *
 * @param compared how many records were read
 * @param different the records that are not as in the design, in order
 */
public record Comparison(String port, Identity kit, int compared, List<Slot> different) {
    private static final int READS = 4;
    private static final int NAMED = 5;

    public Comparison {
        different = List.copyOf(different);
    }

    /**
     * Reads every record that the design uses or refers to, whatever fingerprint the kit has, and restarts the kit.
     * With {@code everything}, all the other addresses must be erased as well.
     */
    public static Comparison of(Link link, FlashImage design, boolean everything, Progress progress)
            throws DeployException {
        FlashImage content = Flasher.writable(design);
        try (KitConnection kit = KitConnection.open(link, progress)) {
            kit.require(content.board());
            kit.disable();
            SortedSet<Slot> slots = new TreeSet<>(Reach.slots(content));
            Reach.firstUnused(content).ifPresent(address -> slots.add(Slot.block(address)));
            if (everything) {
                IntStream.rangeClosed(1, Address.COUNT).forEach(value -> slots.addAll(Slot.at(new Address(value))));
            }
            Optional<Slot> markSlot = Mark.spareSlot(content);
            List<Slot> different = new ArrayList<>();
            int done = 0;
            for (Slot slot : slots) {
                progress.update("Verifying", done++, slots.size());
                byte[] wanted = slot.bytesIn(content);
                if (!markSlot.equals(Optional.of(slot)) && !Arrays.equals(read(kit, slot, wanted), wanted)) {
                    different.add(slot);
                }
            }
            progress.update("Verifying", done, slots.size());
            kit.reboot();
            return new Comparison(kit.port(), kit.identity(), slots.size(), different);
        } catch (DeployException failure) {
            throw KitState.UNTOUCHED.explain(failure, Optional.empty());
        }
    }

    /** A difference is believed only when two reads in a row agree, since the wire can garble a read too. */
    static byte[] read(KitConnection kit, Slot slot, byte[] wanted) throws DeployException {
        byte[] previous = wanted;
        byte[] found = kit.read(slot);
        for (int reads = 1;
                reads < READS && !Arrays.equals(found, wanted) && !Arrays.equals(found, previous);
                reads++) {
            previous = found;
            found = kit.read(slot);
        }
        return found;
    }

    public boolean matches() {
        return different.isEmpty();
    }

    /** Fails, naming the first few differences, unless the kit holds the design. */
    public void requireMatch() throws KitException {
        if (!matches()) {
            String named = different.stream().limit(NAMED).map(Slot::toString).collect(Collectors.joining(", "));
            throw new KitException(
                    Reason.DIFFERENT_CONTENT,
                    "the kit on %s differs from the design in %d of %d records: %s%s"
                            .formatted(
                                    port, different.size(), compared, named, different.size() > NAMED ? ", ..." : ""),
                    "`panelwright flash --force` writes the design");
        }
    }
}
