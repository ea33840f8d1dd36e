package org.panelwright.deploy.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.virtual.Faults;
import org.panelwright.deploy.kit.virtual.Pace;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Board;

class SelfTestTest {
    @TempDir
    Path backups;

    private Findings run(VirtualKit kit, Backup.Extent extent) throws DeployException, InputException {
        VirtualLink link = new VirtualLink(kit);
        return SelfTest.run(link, new SelfTest.Options(extent, Duration.ofSeconds(5), backups), new Progress() {
            @Override
            public void note(String message) {
                if (message.startsWith("Press")) {
                    link.press(2);
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"S0205", "S02G1"})
    void findsEachReadingAndRestoresTheContent(Board board) throws Exception {
        FlashImage content = Contents.busy(board, 3, 1);
        List<Reading> readings = new ArrayList<>(Reading.all());
        Reading.answers().forEach(answer -> readings.add(Reading.DEFAULT.with(answer)));
        for (int micros : new int[] {500, 2000, 10_000}) {
            readings.add(
                    Reading.DEFAULT.with(Reading.ZeroTimer.AS_256).withTimerUnit(Duration.ofNanos(micros * 1000L)));
        }
        for (Reading reading : readings) {
            VirtualKit kit = VirtualKit.holding(content, reading);
            Findings findings = run(kit, Backup.Extent.QUICK);
            Set<Reading.Answer> expected = new HashSet<>(List.of(
                    reading.jumps(),
                    reading.ownLoop(),
                    reading.zeroTimer(),
                    reading.reports(),
                    reading.releases(),
                    reading.reboot()));
            if (board == Board.S02G1) {
                expected.add(reading.blockRead());
            }
            assertEquals(expected, Set.copyOf(findings.answers()));
            assertEquals(Optional.of(reading.timerUnit()), findings.tick());
            assertEquals(content, kit.content());
            assertEquals(content, FlashFile.read(findings.backup().orElseThrow()));
            assertTrue(kit.isExecuting());
        }
    }

    @Test
    void aFullBackupBringsBackWhatNothingLeadsTo() throws Exception {
        FlashImage content = Contents.ofBlocks(Board.S0205, "0400 0400 0000 0000 0000 0000 0000 FFFF");
        VirtualKit kit = VirtualKit.holding(content, Reading.DEFAULT.withTimerUnit(Duration.ofNanos(500_000)));
        assertEquals(
                "Add `setup { tick 0.5ms }` to designs for this kit.",
                run(kit, Backup.Extent.ALL).advice());
        assertEquals(content, kit.content());
    }

    @Test
    void aPulledCableNamesTheBackup() {
        VirtualKit kit = new VirtualKit(
                Contents.busy(Board.S0205, 3, 1), Reading.DEFAULT, Faults.NONE.unpluggedAfter(1500), Pace.REAL);
        KitException failure = assertThrows(KitException.class, () -> run(kit, Backup.Extent.QUICK));
        assertTrue(failure.remedy().contains("flash " + backups), failure.remedy());
    }
}
