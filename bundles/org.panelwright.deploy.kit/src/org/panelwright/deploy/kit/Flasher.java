package org.panelwright.deploy.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.FlashResult.Outcome;
import org.panelwright.deploy.kit.FlashResult.Repairs;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.protocol.Slot;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** One flashing, from identifying the kit to restarting it. A failure's message says what state the kit is left in. */
public final class Flasher {
    private final FlashImage content;
    private final Optional<Slot> markSlot;
    private final DeployOptions options;
    private final Path backupFolder;
    private final Progress progress;
    private Optional<Programmer> programmer = Optional.empty();
    private Optional<Path> backup = Optional.empty();

    private Flasher(FlashImage content, DeployOptions options, Path backupFolder, Progress progress) {
        this.content = content;
        this.markSlot = Mark.spareSlot(content);
        this.options = options;
        this.backupFolder = backupFolder;
        this.progress = progress;
    }

    /**
     * Flashes the kit at the end of a link, which stays open. The options' endpoint is not used.
     *
     * @throws InputException if the backup cannot be saved; the kit is then untouched
     */
    public static FlashResult flash(
            Link link, FlashImage design, DeployOptions options, Path backupFolder, Progress progress)
            throws DeployException, InputException {
        FlashImage content = writable(design);
        int leftOut = design.allBlockBytes().size() - content.allBlockBytes().size();
        if (leftOut > 0) {
            progress.note("Leaving out " + FlashResult.count(leftOut, "block", "blocks")
                    + " that a kit would ignore and cannot be sent: a block must begin with its own address.");
        }
        Flasher flasher = new Flasher(content, options, backupFolder, progress);
        progress.update("Connecting", 0, 0);
        try (KitConnection kit = KitConnection.open(link, progress)) {
            return flasher.run(kit);
        } catch (DeployException failure) {
            throw flasher.programmer
                    .map(Programmer::state)
                    .orElse(KitState.UNTOUCHED)
                    .explain(failure, flasher.backup);
        }
    }

    /** The content without a mark, and without blocks that the protocol has no way to put in their place. */
    static FlashImage writable(FlashImage design) {
        FlashImage.Builder builder = Mark.strip(design).toBuilder();
        design.allBlockBytes().forEach((address, block) -> {
            if (!block.belongsAt(address)) {
                builder.blockBytes(address, BlockBytes.ERASED);
            }
        });
        return builder.build();
    }

    private FlashResult run(KitConnection kit) throws DeployException, InputException {
        kit.require(content.board());
        kit.disable();
        if (options.backup() || !options.force()) {
            Optional<Mark> mark = Mark.find(kit, markSlot).filter(found -> !found.isVoid());
            boolean sameFingerprint =
                    mark.isPresent() && mark.equals(markSlot.map(slot -> Mark.complete(content, slot)));
            boolean altered = sameFingerprint && !passesSpotCheck(kit);
            if (sameFingerprint && !altered && !options.force()) {
                kit.reboot();
                Repairs repairs = new Repairs(kit.retries(), 0, 0);
                return result(kit, Outcome.UNCHANGED, markSlot.map(Slot::address), repairs);
            }
            if (options.backup() && (mark.isEmpty() || altered)) {
                backUp(kit);
            }
        }
        return program(kit);
    }

    /** Another program that writes without erasing leaves the fingerprint standing. These are the likeliest places. */
    private boolean passesSpotCheck(KitConnection kit) throws DeployException {
        List<Slot> slots = new ArrayList<>(List.of(Slot.SETUP, Slot.block(Address.FIRST)));
        if (content.board() == Board.S0205) {
            // An S02G1 takes a quarter of a second over an image, too long for a check that should end within one.
            slots.add(Slot.image(Address.FIRST));
        }
        Reach.firstUnused(content).map(Slot::block).ifPresent(slots::add);
        for (Slot slot : slots) {
            byte[] wanted = slot.bytesIn(content);
            if (!Arrays.equals(Comparison.read(kit, slot, wanted), wanted)) {
                return false;
            }
        }
        return true;
    }

    private void backUp(KitConnection kit) throws DeployException, InputException {
        FlashImage earlier = Mark.strip(Backup.read(kit, Backup.Extent.QUICK, progress));
        if (earlier.isBlank()) {
            return;
        }
        Backup taken = new Backup(kit.port(), kit.identity(), Backup.Extent.QUICK, earlier);
        try {
            backup = Optional.of(taken.saveIn(backupFolder));
        } catch (InputException unwritable) {
            Diagnostic cause = unwritable.diagnostics().get(0);
            throw new InputException(
                    cause.code(),
                    cause.place(),
                    "the kit's content cannot be backed up, so it has not been changed: " + cause.problem(),
                    "set PANELWRIGHT_DATA to a folder that you can write, or flash with --no-backup");
        }
        progress.note(taken.describe(backup.get()));
    }

    private FlashResult program(KitConnection kit) throws DeployException {
        Programmer writer = new Programmer(kit, content, markSlot, progress);
        programmer = Optional.of(writer);
        if (options.verify()) {
            writer.writeVerified();
        } else {
            writer.writeUnverified();
        }
        progress.update("Restarting", 0, 0);
        kit.reboot();
        Repairs repairs = new Repairs(kit.retries(), writer.rewrites(), writer.passes() - 1);
        return options.verify()
                ? result(kit, Outcome.VERIFIED, writer.fingerprint(), repairs)
                : result(kit, Outcome.UNVERIFIED, Optional.empty(), repairs);
    }

    private FlashResult result(KitConnection kit, Outcome outcome, Optional<Address> fingerprint, Repairs repairs) {
        int addresses = content.usedAddresses().size();
        return new FlashResult(
                kit.port(), kit.identity(), outcome, addresses, backup, fingerprint, repairs, kit.elapsed());
    }
}
