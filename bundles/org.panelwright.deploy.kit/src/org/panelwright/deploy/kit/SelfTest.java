package org.panelwright.deploy.kit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.protocol.KitConnection;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.Reading.Answer;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Board;

/** Settles the manual's open questions on a kit: backs it up, runs a probe design, and puts the content back. */
public final class SelfTest {
    private static final int EXPERIMENTS = 5;

    /**
     * How to run the test.
     *
     * @param extent how much is backed up, and so how much comes back
     * @param pressWait how long to wait for someone to press a switch, which shows the release codes
     */
    public record Options(Backup.Extent extent, Duration pressWait, Path backupFolder) {}

    private final Options options;
    private final Progress progress;
    private final Probe probe = new Probe();
    private final List<Answer> answers = new ArrayList<>();
    private Supplier<KitState> state = () -> KitState.UNTOUCHED;
    private Optional<Path> backup = Optional.empty();

    private SelfTest(Options options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    /** Returns only when the content is back and verified. A failure's message names the backup. */
    public static Findings run(Link link, Options options, Progress progress) throws DeployException, InputException {
        SelfTest test = new SelfTest(options, progress);
        try (KitConnection kit = KitConnection.open(link, progress, test.probe)) {
            return test.run(kit);
        } catch (DeployException failure) {
            throw test.state.get().explain(failure, test.backup);
        }
    }

    private Findings run(KitConnection kit) throws DeployException, InputException {
        kit.disable();
        boolean ours =
                Mark.find(kit, Optional.empty()).filter(mark -> !mark.isVoid()).isPresent();
        FlashImage content = Mark.strip(Backup.read(kit, options.extent(), progress));
        if (!content.isBlank()) {
            Backup taken = new Backup(kit.port(), kit.identity(), options.extent(), content);
            backup = Optional.of(taken.saveIn(options.backupFolder()));
            progress.note(taken.describe(backup.get()));
        }
        Programmer prober = new Programmer(kit, Probe.design(kit.board()), Optional.empty(), progress);
        state = prober::state;
        prober.writeVerified();
        state = () -> KitState.PROBING;
        Optional<Duration> unit = experiment(kit);

        FlashImage original = Flasher.writable(content);
        Programmer restorer =
                new Programmer(kit, original, Mark.spareSlot(original).filter(slot -> ours), progress);
        state = () -> restorer.state() == KitState.UNTOUCHED ? KitState.PROBING : restorer.state();
        kit.disable();
        restorer.writeVerified();
        kit.reboot();
        return new Findings(kit.port(), kit.identity(), unit, answers, backup);
    }

    private Optional<Duration> experiment(KitConnection kit) throws DeployException {
        answers.add(kit.reboot());
        if (kit.board() == Board.S02G1) {
            answers.add(kit.usesPrintedBlockCode() ? Reading.BlockRead.AS_PRINTED : Reading.BlockRead.SWITCH_CODE);
        }
        progress.update("Measuring", 0, EXPERIMENTS);
        Optional<Duration> unit = probe.timerUnit(kit);
        if (unit.isPresent()) {
            progress.update("Measuring", 1, EXPERIMENTS);
            probe.jumps(kit, unit.get()).ifPresent(answers::add);
            progress.update("Measuring", 2, EXPERIMENTS);
            probe.ownLoop(kit, unit.get()).ifPresent(answers::add);
            progress.update("Measuring", 3, EXPERIMENTS);
            probe.zeroTimer(kit, unit.get()).ifPresent(answers::add);
        }
        progress.update("Measuring", 4, EXPERIMENTS);
        if (!options.pressWait().isZero()) {
            progress.note("Press and release a switch within "
                    + options.pressWait().toSeconds() + " s to show the release codes.");
            probe.awaitRelease(kit, options.pressWait());
        }
        answers.addAll(probe.formats());
        progress.update("Measuring", EXPERIMENTS, EXPERIMENTS);
        return unit;
    }
}
