package org.panelwright.ui.deploy.work;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployResult;
import org.panelwright.deploy.DeployTarget;
import org.panelwright.deploy.Deployable;
import org.panelwright.deploy.kit.Backup;
import org.panelwright.deploy.kit.Comparison;
import org.panelwright.deploy.kit.Findings;
import org.panelwright.deploy.kit.FlashResult;
import org.panelwright.deploy.kit.KitPorts;
import org.panelwright.deploy.kit.SelfTest;
import org.panelwright.deploy.kit.link.KitException;
import org.panelwright.deploy.kit.link.Link;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashFile;
import org.panelwright.flash.FlashImage;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Notice;

/** What each command does with the device, and the words for its success. None of it touches the UI. */
public final class KitWork {
    private static final Duration PRESS_WAIT = Duration.ofSeconds(10);

    private KitWork() {}

    /** Green means that the device holds the design, so a flash that was not read back is amber. */
    public static Task.Work flash(
            String name, Deployable what, DeployTarget target, DeployOptions options, Notice.Choice force) {
        return progress -> {
            DeployResult result = target.deploy(what, options, progress);
            List<String> summary = result.summary().stream().map(Wording::of).toList();
            if (result instanceof FlashResult flashed && flashed.outcome() == FlashResult.Outcome.UNCHANGED) {
                return Notice.of(Theme.Role.SUCCESS, "The kit holds " + name, force)
                        .withDetails(summary);
            }
            return (options.verify()
                            ? Notice.of(Theme.Role.SUCCESS, "Flashed " + name)
                            : Notice.of(Theme.Role.WARNING, "Flashed " + name + ", not verified"))
                    .withDetails(summary);
        };
    }

    /** Where the board has nothing to flash, trying again cannot help, so a refusal offers the other way instead. */
    public static Task.Work orElse(Task.Work flash, String headline, Notice.Choice instead) {
        return progress -> {
            try {
                return flash.run(progress);
            } catch (DeployException.Cancelled stop) {
                throw stop;
            } catch (DeployException refusal) {
                return Notice.of(Theme.Role.WARNING, headline, instead)
                        .withDetails(Task.explain(refusal.problem(), refusal.remedy()));
            }
        };
    }

    public static Task.Work verify(String name, FlashImage image, Optional<String> port, Notice.Choice force) {
        return progress -> {
            Comparison comparison;
            try (Link link = KitPorts.open(port, Optional.of(image.board()))) {
                comparison = Comparison.of(link, image, false, progress);
            }
            try {
                comparison.requireMatch();
            } catch (KitException different) {
                return Notice.of(Theme.Role.ERROR, "The kit does not hold " + name, force)
                        .withDetails(Task.explain(different.problem(), different.remedy()));
            }
            return Notice.of(Theme.Role.SUCCESS, "The kit holds " + name)
                    .withDetails(List.of("Read " + comparison.compared() + " records from the " + image.board() + " on "
                            + comparison.port() + ", all equal."));
        };
    }

    /** If {@code file} cannot be written, what took minutes to read goes to the backups folder instead. */
    public static Task.Work backUp(Path file, Backup.Extent extent, Optional<String> port, Path spareFolder) {
        return progress -> {
            Backup backup;
            try (Link link = KitPorts.open(port, Optional.empty())) {
                backup = Backup.take(link, extent, progress);
            }
            try {
                FlashFile.write(file, backup.content());
            } catch (InputException unwritable) {
                Path spare = spareFolder.resolve(System.currentTimeMillis() + "-" + file.getFileName());
                FlashFile.write(spare, backup.content());
                return Notice.of(Theme.Role.WARNING, "Backed up the kit to another folder")
                        .withDetails(List.of(Task.explain(unwritable).get(0), Wording.of(backup.describe(spare))));
            }
            return Notice.of(Theme.Role.SUCCESS, "Backed up the kit")
                    .withDetails(List.of(Wording.of(backup.describe(file))));
        };
    }

    /** @param show opens the findings, when the user asks for them */
    public static Task.Work selfTest(
            Backup.Extent extent, Optional<String> port, Path backupFolder, Consumer<Findings> show) {
        return progress -> {
            try (Link link = KitPorts.open(port, Optional.empty())) {
                Duration wait = link.name().equals(VirtualLink.PORT) ? Duration.ZERO : PRESS_WAIT;
                Findings findings = SelfTest.run(link, new SelfTest.Options(extent, wait, backupFolder), progress);
                String state = findings.backup().isPresent()
                        ? "The kit's content is restored and verified."
                        : "The kit is blank again.";
                return Notice.of(
                                Theme.Role.SUCCESS,
                                "Self-test of the " + findings.kit() + " done",
                                new Notice.Choice("Findings…", () -> show.accept(findings)))
                        .withDetails(List.of(findings.advice() + " " + state));
            }
        };
    }
}
