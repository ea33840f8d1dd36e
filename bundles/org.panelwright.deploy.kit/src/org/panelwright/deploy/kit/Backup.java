package org.panelwright.deploy.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.Identity;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.protocol.Slot;
import org.panelwright.files.InputException;
import org.panelwright.files.UserDirectory;
import org.panelwright.flash.BlockBytes;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** What was read from a kit. Panelwright's own fingerprint record is left out of the content. */
public record Backup(String port, Identity kit, Extent extent, FlashImage content) {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss");

    /** How much of the flash is read. */
    public enum Extent {
        /** What can be reached from the start addresses, and the run of used addresses from 0001 upward. */
        QUICK,
        /** Every address, which takes minutes. */
        ALL
    }

    /** The folder that automatic backups go to. */
    public static Path defaultFolder() {
        return UserDirectory.data().resolve("backups");
    }

    /** Reads the kit and restarts it. */
    public static Backup take(Link link, Extent extent, Progress progress) throws DeployException {
        try (KitConnection kit = KitConnection.open(link, progress)) {
            kit.disable();
            // Closing restarts the kit; should that fail, what has been read is still worth having.
            return new Backup(kit.port(), kit.identity(), extent, Mark.strip(read(kit, extent, progress)));
        } catch (DeployException failure) {
            throw KitState.UNTOUCHED.explain(failure, Optional.empty());
        }
    }

    /** A sentence saying what was saved where, and what a quick backup leaves out. */
    public String describe(Path file) {
        String saved = "Saved the kit's content ("
                + FlashResult.count(content.usedAddresses().size(), "address", "addresses") + ") in " + file + ".";
        return extent == Extent.ALL
                ? saved
                : saved + " That is what the start addresses lead to and the used run from 0001;"
                        + " `panelwright backup --all` reads everything.";
    }

    /** Saves under a new name made of the model and the time. */
    Path saveIn(Path folder) throws InputException {
        String stem = kit.board().word() + "-" + STAMP.format(LocalDateTime.now());
        Path file = folder.resolve(stem + FlashFile.EXTENSION);
        for (int copy = 2; Files.exists(file); copy++) {
            file = folder.resolve(stem + "-" + copy + FlashFile.EXTENSION);
        }
        FlashFile.write(file, content);
        return file;
    }

    /** The kit's records as they are, a mark included. */
    static FlashImage read(KitConnection kit, Extent extent, Progress progress) throws DeployException {
        FlashImage first = walk(kit.board(), extent, kit::read, progress);
        // Nothing shows that a hex digit was garbled into another, so a line that has lost anything is not trusted
        // once.
        return kit.retries() == 0
                ? first
                : walk(kit.board(), extent, slot -> Comparison.read(kit, slot, slot.bytesIn(first)), progress);
    }

    @FunctionalInterface
    private interface Source {
        byte[] read(Slot slot) throws DeployException;
    }

    private static FlashImage walk(Board board, Extent extent, Source kit, Progress progress) throws DeployException {
        FlashImage.Builder content = FlashImage.builder(board);
        NavigableSet<Address> waiting = new TreeSet<>(Reach.STARTS);
        waiting.add(Address.NONE);
        if (extent == Extent.ALL) {
            IntStream.rangeClosed(1, Address.COUNT).mapToObj(Address::new).forEach(waiting::add);
        }
        int total = extent == Extent.ALL ? waiting.size() : 0;
        Set<Address> seen = new HashSet<>(waiting);
        // Addresses are read lowest first, and the run asks for its next one, so it meets them in order.
        int runEnd = 0;
        while (!waiting.isEmpty()) {
            progress.update("Reading", seen.size() - waiting.size(), total);
            Address address = waiting.pollFirst();
            BlockBytes block = BlockBytes.of(kit.read(Slot.block(address)));
            content.blockBytes(address, block);
            List<Address> next = new ArrayList<>(Reach.from(address, block));
            if (!address.isNone()) {
                PackedImage image = PackedImage.fromBytes(board, kit.read(Slot.image(address)));
                content.image(address, image);
                if (address.value() == runEnd + 1 && !(block.isErased() && image.isErased())) {
                    runEnd++;
                    next.add(new Address(Math.min(runEnd + 1, Address.COUNT)));
                }
            }
            next.stream().filter(seen::add).forEach(waiting::add);
        }
        progress.update("Reading", seen.size(), seen.size());
        return content.build();
    }
}
