package org.panelwright.deploy.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.virtual.Fault;
import org.panelwright.deploy.kit.virtual.Faults;
import org.panelwright.deploy.kit.virtual.Pace;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;

/** Faulty flashes in virtual time, judged by looking into the kit's flash and not by what the flasher read. */
class CampaignTest {
    private static final int FLASHES = Integer.getInteger("panelwright.flashes", 1000);
    private static final Map<Fault, Double> WORST = Map.of(
            Fault.LOST_BYTE, 0.001,
            Fault.FLIPPED_BIT, 0.001,
            Fault.CHATTER, 0.05,
            Fault.REFUSAL, 0.1,
            Fault.STALL, 0.05,
            Fault.RESTART, 0.03,
            Fault.WEAK_WRITE, 0.15,
            Fault.EXTRA_BIT, 0.04);

    @TempDir
    Path backups;

    @Test
    void noFlashReportsSuccessWithWrongContentAndEveryFailureIsRecoverable() throws Exception {
        int mended = 0;
        int survivable = 0;
        int survived = 0;
        for (int seed = 0; seed < FLASHES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Board board = random.nextInt(3) == 0 ? Board.S02G1 : Board.S0205;
            FlashImage design = Contents.busy(board, 2 + random.nextInt(5), seed);
            FlashImage earlier = random.nextInt(4) == 0 ? Contents.busy(board, 2, -seed - 1) : FlashImage.blank(board);
            Faults faults = faults(random);
            VirtualKit kit = new VirtualKit(earlier, reading(random), faults, Pace.REAL);
            kit.advance(Duration.ofMillis(random.nextInt(50)));
            kit.collect(random.nextInt(30));
            int passing = faults.deadCell().isEmpty() && faults.unplugAfter().isEmpty() ? 1 : 0;
            survivable += passing;
            try {
                FlashResult result = flash(kit, design);
                assertEquals(design, Contents.heldBy(kit), "seed " + seed);
                if (!faults.rates().containsKey(Fault.FLIPPED_BIT) && !earlier.isBlank()) {
                    assertEquals(earlier, FlashFile.read(result.backup().orElseThrow()), "seed " + seed);
                }
                survived += passing;
                mended += result.repairs().equals(FlashResult.Repairs.NONE) ? 0 : 1;
            } catch (KitException failure) {
                assertTrue(kit.now().toSeconds() < 90, "seed " + seed + " took " + kit.now());
            }
            // Whatever was left behind, a fingerprint included, must not mislead the next flash.
            VirtualKit again = VirtualKit.holding(kit.content(), Reading.DEFAULT);
            Flasher.flash(
                    new VirtualLink(again), design, DeployOptions.DEFAULT.withBackup(false), backups, Progress.NONE);
            assertEquals(design, Contents.heldBy(again), "seed " + seed + " again");
        }
        assertTrue(mended > FLASHES / 2, "only " + mended + " flashes met trouble");
        assertTrue(survived > survivable * 0.95, survived + " of " + survivable + " survived");
    }

    private FlashResult flash(VirtualKit kit, FlashImage design) throws DeployException, InputException {
        return Flasher.flash(new VirtualLink(kit), design, DeployOptions.DEFAULT, backups, Progress.NONE);
    }

    private static Reading reading(SplittableRandom random) {
        Reading reading = Reading.DEFAULT;
        for (Reading.Answer answer : Reading.answers()) {
            reading = random.nextInt(3) == 0 ? reading.with(answer) : reading;
        }
        return reading;
    }

    private static Faults faults(SplittableRandom random) {
        Faults faults = Faults.seeded(random.nextLong());
        for (Fault fault : Fault.values()) {
            faults = random.nextBoolean() ? faults.with(fault, WORST.get(fault) * random.nextDouble()) : faults;
        }
        return switch (random.nextInt(12)) {
            case 0 -> faults.withDeadCell(new Address(1 + random.nextInt(2)));
            case 1, 2 -> faults.unpluggedAfter(random.nextInt(3000));
            default -> faults;
        };
    }
}
