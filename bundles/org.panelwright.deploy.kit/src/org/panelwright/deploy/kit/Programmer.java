package org.panelwright.deploy.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.protocol.Slot;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;

/** Erases a kit, writes one content to it, and makes sure that it is there. */
final class Programmer {
    private static final int PASSES = 3;
    private static final int REWRITES = 4;

    /** How a slot compares with what it should hold, after any rewriting. */
    private enum Verdict {
        RIGHT,
        NEEDS_ERASE,
        NEVER_PROGRAMS
    }

    private final KitConnection kit;
    private final FlashImage content;
    private final Progress progress;
    private final Map<Slot, Integer> rewritesThisPass = new HashMap<>();

    /** Slots whose write went wrong, and so may have landed somewhere else. */
    private final Set<Slot> doubtful = new TreeSet<>();

    private final Set<Slot> rightSinceLastWrite = new HashSet<>();
    private Optional<Slot> markSlot;
    private KitState state = KitState.UNTOUCHED;
    private int passes;
    private int rewrites;

    Programmer(KitConnection kit, FlashImage content, Optional<Slot> markSlot, Progress progress) {
        this.kit = kit;
        this.content = content;
        this.markSlot = markSlot;
        this.progress = progress;
    }

    KitState state() {
        return state;
    }

    int passes() {
        return passes;
    }

    int rewrites() {
        return rewrites;
    }

    /** Where the fingerprint is, after {@link #writeVerified}. */
    Optional<Address> fingerprint() {
        return markSlot.map(Slot::address);
    }

    void writeUnverified() throws DeployException {
        writeAll();
        state = KitState.COMPLETE;
    }

    void writeVerified() throws DeployException {
        while (true) {
            writeAll();
            Optional<Slot> spoilt = verifyAll();
            if (spoilt.isEmpty()) {
                spoilt = seal();
            }
            if (spoilt.isEmpty()) {
                state = KitState.COMPLETE;
                return;
            }
            if (passes == PASSES) {
                throw badFlash(spoilt.get() + " is still wrong after " + PASSES + " erases");
            }
            progress.note("Erasing again, because " + spoilt.get() + " has bits that only an erase can mend.");
        }
    }

    private void writeAll() throws DeployException {
        passes++;
        doubtful.clear();
        rewritesThisPass.clear();
        progress.update("Erasing", 0, 0);
        if (state == KitState.UNTOUCHED && progress.cancelled()) {
            throw new DeployException.Cancelled("cancelled before erasing", "run the command again");
        }
        state = KitState.INCOMPLETE;
        kit.erase();
        List<Slot> slots = Stream.concat(
                        markSlot.stream(), Reach.slots(content).stream().filter(slot -> slot.isUsedIn(content)))
                .toList();
        for (int done = 0; done < slots.size(); done++) {
            progress.update("Writing", done, slots.size());
            write(slots.get(done));
        }
        progress.update("Writing", slots.size(), slots.size());
        state = KitState.UNVERIFIED;
    }

    /** Gives the first slot that needs an erase. */
    private Optional<Slot> verifyAll() throws DeployException {
        List<Slot> slots =
                Stream.concat(markSlot.stream(), Reach.slots(content).stream()).toList();
        for (int done = 0; done < slots.size(); done++) {
            progress.update("Verifying", done, slots.size());
            if (!settle(slots.get(done))) {
                return Optional.of(slots.get(done));
            }
        }
        progress.update("Verifying", slots.size(), slots.size());
        return settleStrays();
    }

    /** The protocol has no checksum: one flipped bit in an address sends a write elsewhere, and the kit accepts it. */
    private Optional<Slot> settleStrays() throws DeployException {
        while (!doubtful.isEmpty()) {
            Set<Slot> near = new TreeSet<>();
            doubtful.forEach(slot -> near.addAll(oneBitFrom(slot)));
            doubtful.clear();
            for (Slot slot : near) {
                if (!rightSinceLastWrite.contains(slot) && !settle(slot)) {
                    return Optional.of(slot);
                }
            }
        }
        return Optional.empty();
    }

    /** The fingerprint is sent once at a time, so that it cannot arrive before a stray copy of it has been looked for. */
    private Optional<Slot> seal() throws DeployException {
        for (int attempt = 0; attempt < REWRITES && markSlot.isPresent(); attempt++) {
            Slot slot = markSlot.get();
            byte[] fingerprint = Mark.complete(content, slot).image().toBytes();
            kit.writeOnce(slot, fingerprint);
            byte[] found = Comparison.read(kit, slot, fingerprint);
            if (Arrays.equals(found, fingerprint)) {
                return Optional.empty();
            }
            rightSinceLastWrite.clear();
            doubtful.add(slot);
            Optional<Slot> spoilt = settleStrays();
            if (spoilt.isPresent()) {
                return spoilt;
            }
            if (!canBecome(found, fingerprint)) {
                break;
            }
        }
        markSlot = Optional.empty();
        return Optional.empty();
    }

    /** Reads a slot and rewrites it where NOR allows. False if only an erase can help. */
    private boolean settle(Slot slot) throws DeployException {
        Verdict verdict = mend(slot);
        if (verdict == Verdict.NEVER_PROGRAMS && !isMark(slot)) {
            throw badFlash(slot + " does not take what is written, even after " + REWRITES + " more tries");
        }
        return verdict != Verdict.NEEDS_ERASE;
    }

    private Verdict mend(Slot slot) throws DeployException {
        byte[] wanted = wanted(slot);
        while (true) {
            byte[] found = Comparison.read(kit, slot, wanted);
            if (Arrays.equals(found, wanted)) {
                rightSinceLastWrite.add(slot);
                return Verdict.RIGHT;
            }
            if (!canBecome(found, wanted)) {
                return Verdict.NEEDS_ERASE;
            }
            doubtful.add(slot);
            if (rewritesThisPass.merge(slot, 1, Integer::sum) > REWRITES) {
                doubtful.remove(slot);
                return Verdict.NEVER_PROGRAMS;
            }
            rewrites++;
            write(slot);
        }
    }

    private void write(Slot slot) throws DeployException {
        int retries = kit.retries();
        rightSinceLastWrite.clear();
        kit.write(slot, wanted(slot));
        if (kit.retries() != retries) {
            doubtful.add(slot);
        }
    }

    private byte[] wanted(Slot slot) {
        return isMark(slot) ? Mark.started(content.board(), slot).image().toBytes() : slot.bytesIn(content);
    }

    private boolean isMark(Slot slot) {
        return markSlot.equals(Optional.of(slot));
    }

    private KitException badFlash(String problem) {
        state = KitState.FAULTY;
        return new KitException(
                Reason.BAD_FLASH,
                problem,
                "run the command again with another cable; if the same address fails, the flash chip is worn");
    }

    /** A write can only clear bits. */
    private static boolean canBecome(byte[] found, byte[] wanted) {
        return IntStream.range(0, found.length).allMatch(at -> (found[at] & wanted[at]) == wanted[at]);
    }

    /** Where a write to the slot lands if one bit flips in its address digits, or turns 28H into 2AH. */
    private static List<Slot> oneBitFrom(Slot slot) {
        List<Slot> near = new ArrayList<>();
        if (slot.kind() == Slot.Kind.IMAGE) {
            near.add(Slot.block(slot.address()));
        }
        for (int bit = 0; bit < 12; bit++) {
            char[] digits = slot.address().toString().toCharArray();
            int position = 1 + bit / 4;
            digits[position] ^= (char) (1 << bit % 4);
            int value = HexFormat.isHexDigit(digits[position]) ? HexFormat.fromHexDigits(new String(digits)) : -1;
            if (value >= (slot.kind() == Slot.Kind.IMAGE ? 1 : 0) && value <= Address.COUNT) {
                near.add(new Slot(slot.kind(), new Address(value)));
            }
        }
        return near;
    }
}
