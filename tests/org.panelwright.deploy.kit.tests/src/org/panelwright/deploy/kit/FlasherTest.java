package org.panelwright.deploy.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.FlashResult.Outcome;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.KitException.Reason;
import org.panelwright.deploy.kit.protocol.KitCommand;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.protocol.Slot;
import org.panelwright.deploy.kit.virtual.Fault;
import org.panelwright.deploy.kit.virtual.Faults;
import org.panelwright.deploy.kit.virtual.Pace;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.flash.PackedImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

class FlasherTest {
    private static final FlashImage DESIGN = Contents.busy(Board.S0205, 6, 1);
    private static final FlashImage FOREIGN = Contents.busy(Board.S0205, 4, 2);
    private static final FlashImage BLANK = FlashImage.blank(Board.S0205);

    @TempDir
    Path backups;

    private VirtualKit kit = VirtualKit.holding(BLANK, Reading.DEFAULT);

    private FlashResult flash(FlashImage design, DeployOptions options, Progress progress)
            throws DeployException, InputException {
        return Flasher.flash(new VirtualLink(kit), design, options, backups, progress);
    }

    private FlashResult flash(FlashImage design) throws DeployException, InputException {
        return flash(design, DeployOptions.DEFAULT, Progress.NONE);
    }

    private void start(FlashImage content, Faults faults) {
        kit = new VirtualKit(content, Reading.DEFAULT, faults, Pace.REAL);
    }

    private Progress cancelAt(Duration time) {
        return new Progress() {
            @Override
            public boolean cancelled() {
                return kit.now().compareTo(time) >= 0;
            }
        };
    }

    @ParameterizedTest
    @EnumSource(names = {"S0205", "S02G1"})
    void flashesUnderEveryAnswerAndThenWritesNothing(Board board) throws Exception {
        FlashImage design = Contents.busy(board, 5, 3);
        for (Reading.Answer answer : Reading.answers()) {
            kit = VirtualKit.holding(FlashImage.blank(board), Reading.DEFAULT.with(answer));
            FlashResult first = flash(design);
            assertEquals(Outcome.VERIFIED, first.outcome());
            assertEquals(FlashResult.Repairs.NONE, first.repairs());
            assertEquals(Optional.empty(), first.backup());
            assertEquals(design, Contents.heldBy(kit));
            int writes = kit.writeCount();
            kit.advance(Duration.ofSeconds(1));
            kit.collect(Integer.MAX_VALUE);
            FlashResult second = flash(design);
            assertEquals(Outcome.UNCHANGED, second.outcome());
            assertEquals(writes, kit.writeCount());
            assertTrue(second.elapsed().toMillis() < 1000, answer + " took " + second.elapsed());
            assertTrue(kit.isExecuting());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"S0205", "S02G1"})
    void aBlankKitIsRecognisedInUnderASecond(Board board) {
        kit = VirtualKit.holding(FlashImage.blank(board), Reading.DEFAULT);
        assertThrows(
                DeployException.Cancelled.class,
                () -> flash(Contents.busy(board, 5, 3), DeployOptions.DEFAULT, cancelAt(Duration.ofMillis(950))));
        assertEquals(1, kit.eraseCount());
    }

    @Test
    void anotherModelIsRefusedAndLeftRunning() {
        start(FOREIGN, Faults.NONE);
        KitException failure = assertThrows(KitException.class, () -> flash(Contents.busy(Board.S02G1, 2, 1)));
        assertEquals(Reason.WRONG_MODEL, failure.reason());
        assertEquals(FOREIGN, kit.content());
        assertTrue(kit.isExecuting());
    }

    @Test
    void foreignContentIsSavedButOurOwnIsNot() throws Exception {
        start(FOREIGN, Faults.NONE);
        assertEquals(FOREIGN, FlashFile.read(flash(DESIGN).backup().orElseThrow()));
        assertEquals(
                Optional.empty(),
                flash(FOREIGN, DeployOptions.DEFAULT.withVerify(false), Progress.NONE)
                        .backup());
        FlashResult afterUnverified = flash(FOREIGN);
        assertEquals(Outcome.VERIFIED, afterUnverified.outcome());
        assertEquals(Optional.empty(), afterUnverified.backup());
        assertEquals(
                Outcome.VERIFIED,
                flash(FOREIGN, DeployOptions.DEFAULT.withForce(true), Progress.NONE)
                        .outcome());
        start(FOREIGN, Faults.NONE);
        assertEquals(
                Optional.empty(),
                flash(DESIGN, DeployOptions.DEFAULT.withBackup(false), Progress.NONE)
                        .backup());
    }

    @Test
    void nothingIsErasedIfTheBackupCannotBeSaved() throws IOException {
        start(FOREIGN, Faults.NONE);
        backups = Files.createFile(backups.resolve("a file"));
        assertTrue(assertThrows(InputException.class, () -> flash(DESIGN))
                .getMessage()
                .contains("--no-backup"));
        assertEquals(FOREIGN, kit.content());
        assertTrue(kit.isExecuting());
    }

    @Test
    void theFingerprintAvoidsAddressesInUseAndIsFoundAgain() throws Exception {
        FlashImage top = Contents.ofBlocks(
                Board.S0205, "0001 0001 0000 07FF 0000 0000 0000 FFFF", "07FF 07FF 0000 0001 0000 0000 0000 FFFF");
        assertEquals(Optional.of(new Address(0x7FE)), flash(top).fingerprint());
        assertEquals(Outcome.UNCHANGED, flash(top).outcome());
        assertEquals(Optional.empty(), flash(DESIGN).backup());
    }

    @Test
    void aFingerprintInAFileVouchesForNothing() throws Exception {
        flash(DESIGN);
        FlashImage edited = kit.content().toBuilder()
                .image(new Address(3), Contents.noise(Board.S0205, new Random(9)))
                .build();
        flash(edited);
        assertEquals(Outcome.VERIFIED, flash(DESIGN).outcome());
        assertEquals(DESIGN, Contents.heldBy(kit));
    }

    @Test
    void aWriteByHandVoidsTheFingerprint() throws Exception {
        flash(DESIGN);
        KitCommand write = KitCommand.write(Board.S0205, Slot.image(new Address(4)), new byte[120]);
        DirectCommand.parse("raw " + write, DesignNames.NONE)
                .send(new VirtualLink(kit), KitEvent.Listener.NONE, Progress.NONE);
        assertNotEquals(DESIGN, Contents.heldBy(kit));
        assertTrue(flash(DESIGN).backup().isPresent());
        assertEquals(DESIGN, Contents.heldBy(kit));
    }

    @Test
    void aFullKitIsWrittenNearTheWiresLimitInVirtualTime() throws Exception {
        FlashImage full = WireLimit.fullDesign(Board.S0205);
        assertEquals(52, Math.round(WireLimit.of(full).toMillis() / 1000.0));
        FlashResult result = flash(full, DeployOptions.DEFAULT.withVerify(false), Progress.NONE);
        assertEquals(full, kit.content());
        assertTrue(result.elapsed().toMillis() < 1.05 * 52_000, result.elapsed().toString());
        assertEquals(
                Optional.empty(),
                flash(full, DeployOptions.DEFAULT.withBackup(false), Progress.NONE)
                        .fingerprint());
    }

    @Test
    void aWeakWriteIsMendedWithoutErasingAndAnExtraBitByErasing() throws Exception {
        start(BLANK, Faults.seeded(1).with(Fault.WEAK_WRITE, 0.3));
        assertTrue(flash(DESIGN).repairs().rewrites() > 0);
        assertEquals(1, kit.eraseCount());
        assertEquals(DESIGN, Contents.heldBy(kit));
        start(BLANK, Faults.seeded(1).with(Fault.EXTRA_BIT, 1));
        assertEquals(
                Reason.BAD_FLASH,
                assertThrows(KitException.class, () -> flash(DESIGN)).reason());
        assertEquals(3, kit.eraseCount());
    }

    @Test
    void aDeadCellIsNamedWithinSeconds() {
        start(BLANK, Faults.NONE.withDeadCell(new Address(3)));
        KitException failure = assertThrows(KitException.class, () -> flash(DESIGN));
        assertTrue(failure.problem().contains("image at 0003"), failure.problem());
        assertTrue(failure.problem().contains("content is wrong"), failure.problem());
        assertTrue(kit.now().toSeconds() < 5);
    }

    @Test
    void aDeadCellInTheSpareAddressOnlyCostsTheFingerprint() throws Exception {
        start(BLANK, Faults.NONE.withDeadCell(Address.LAST));
        assertEquals(Optional.empty(), flash(DESIGN).fingerprint());
        assertEquals(DESIGN, Contents.heldBy(kit));
    }

    @Test
    void aPulledCableNamesTheAddressTheStateAndTheBackup() {
        start(FOREIGN, Faults.NONE.unpluggedAfter(1100));
        KitException failure = assertThrows(KitException.class, () -> flash(DESIGN));
        assertEquals(Reason.UNPLUGGED, failure.reason());
        assertTrue(failure.problem().matches(".*writing the image at 0003.*incomplete"), failure.problem());
        assertTrue(failure.remedy().contains(backups.toString()), failure.remedy());
    }

    @Test
    void cancellingAtAnyMomentIsPromptTruthfulAndRecoverable() throws Exception {
        start(FOREIGN, Faults.NONE);
        long whole = flash(DESIGN).elapsed().toMillis();
        for (long moment = 0; moment < whole - 20; moment += 37) {
            start(FOREIGN, Faults.NONE);
            Progress progress = cancelAt(Duration.ofMillis(moment));
            DeployException stop =
                    assertThrows(DeployException.Cancelled.class, () -> flash(DESIGN, DeployOptions.DEFAULT, progress));
            assertTrue(kit.now().toMillis() - moment < 400);
            kit.advance(Duration.ofSeconds(1));
            boolean untouched = stop.problem().contains("Nothing on the kit has been changed");
            assertEquals(untouched, kit.eraseCount() == 0, stop.problem());
            assertTrue(!untouched || kit.isExecuting());
            flash(DESIGN);
            assertEquals(DESIGN, Contents.heldBy(kit));
        }
    }

    @Test
    void aQuickBackupTakesWhatIsReachableAndAFullOneEverything() throws DeployException {
        String[] reachable = {
            "0000 0300 04 0000000000000000001234",
            "0001 0001 0000 0200 0000 0000 0000 FFFF",
            "0002 FFFF 0000 0000 0000 0000 0000 FFFF",
            "0003 0003 0000 0000 0000 0000 0000 FFFF",
            "0200 0201 0909 0000 0000 0000 0000 FFFF",
            "0201 0201 0000 0000 0000 0000 0010 FFFF",
            "0010 0010 0000 0000 0000 0000 0000 FFFF",
            "0300 0300 0000 0000 0000 0000 0000 FFFF"
        };
        FlashImage near = Contents.ofBlocks(Board.S0205, reachable);
        FlashImage whole = near.toBuilder()
                .image(new Address(0x555), Contents.noise(Board.S0205, new Random(1)))
                .build();
        start(whole, Faults.seeded(4).with(Fault.LOST_BYTE, 0.0003).with(Fault.CHATTER, 0.01));
        assertEquals(
                near,
                Backup.take(new VirtualLink(kit), Backup.Extent.QUICK, Progress.NONE)
                        .content());
        assertEquals(
                whole,
                Backup.take(new VirtualLink(kit), Backup.Extent.ALL, Progress.NONE)
                        .content());
        assertTrue(kit.isExecuting());
    }

    @Test
    void aBackupOverAGarblingLineIsReadUntilItAgrees() throws DeployException {
        FlashImage content = Contents.busy(Board.S0205, 100, 1);
        start(content, Faults.seeded(1).with(Fault.FLIPPED_BIT, 0.0005));
        assertEquals(
                content,
                Backup.take(new VirtualLink(kit), Backup.Extent.QUICK, Progress.NONE)
                        .content());
    }

    @Test
    void verifyingReadsTheRecordsAndNotTheFingerprint() throws Exception {
        flash(DESIGN);
        assertTrue(
                Comparison.of(new VirtualLink(kit), DESIGN, true, Progress.NONE).matches());
        PackedImage other = Contents.noise(Board.S0205, new Random(9));
        start(
                kit.content().toBuilder()
                        .image(new Address(5), other)
                        .image(new Address(99), other)
                        .build(),
                Faults.NONE);
        Comparison quick = Comparison.of(new VirtualLink(kit), DESIGN, false, Progress.NONE);
        assertEquals(List.of(Slot.image(new Address(5))), quick.different());
        assertThrows(KitException.class, quick::requireMatch);
        assertEquals(
                2,
                Comparison.of(new VirtualLink(kit), DESIGN, true, Progress.NONE)
                        .different()
                        .size());
        assertTrue(kit.isExecuting());
    }
}
