package org.panelwright.ui.deploy.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployResult;
import org.panelwright.deploy.DeployTarget;
import org.panelwright.deploy.Deployable;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.Progress;
import org.panelwright.deploy.kit.Flasher;
import org.panelwright.deploy.kit.KitTarget;
import org.panelwright.deploy.kit.virtual.Reading;
import org.panelwright.deploy.kit.virtual.VirtualKit;
import org.panelwright.deploy.kit.virtual.VirtualLink;
import org.panelwright.files.InputException;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;
import org.panelwright.machine.hardware.Board;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Notice;

/** The verdicts of tasks, run against virtual kits. */
class TaskTest {
    private static final Notice.Choice FORCE = new Notice.Choice("Flash Anyway", () -> {});

    private final VirtualKit kit = VirtualKit.holding(FlashImage.blank(Board.S0205), Reading.DEFAULT);

    @TempDir
    Path backups;

    @Test
    void aBoardWithoutFlashIsOfferedTheOtherWayAndNoRetry() {
        Notice.Choice live = new Notice.Choice("Go Live", () -> {});
        Task.Work refused = progress -> {
            throw new DeployException("it has no memory", "run it live");
        };
        Notice notice = new Task("Flashing", "Failed", KitWork.orElse(refused, "Not flashed", live), () -> {})
                .outcome(new Meter(System::nanoTime), FORCE);
        assertEquals(List.of(live), notice.choices());
        assertEquals(List.of("It has no memory. Run it live."), notice.details());
    }

    @Test
    void aVerifiedFlashIsGreenAndARepeatOffersToForceIt() {
        FlashImage design = design("A");
        assertEquals(
                Theme.Role.SUCCESS,
                flash(design, DeployOptions.DEFAULT, new Meter(System::nanoTime))
                        .tone());
        assertEquals(design.image(Address.FIRST), kit.content().image(Address.FIRST));
        Notice repeat = flash(design, DeployOptions.DEFAULT, new Meter(System::nanoTime));
        assertEquals(List.of(FORCE), repeat.choices());
        assertFalse(repeat.details().toString().contains("--"), repeat.details().toString());
    }

    @Test
    void aFlashThatIsNotReadBackIsNotGreen() {
        assertEquals(
                Theme.Role.WARNING,
                flash(design("A"), DeployOptions.DEFAULT.withVerify(false), new Meter(System::nanoTime))
                        .tone());
    }

    @Test
    void theResultSaysWhereTheBackupWentInTheWorkbenchsWords() throws IOException {
        VirtualKit foreign = VirtualKit.holding(design("OLD"), Reading.DEFAULT);
        String details = flash(foreign, design("A"), DeployOptions.DEFAULT, new Meter(System::nanoTime))
                .details()
                .toString();
        try (Stream<Path> saved = Files.list(backups)) {
            assertTrue(details.contains(saved.findFirst().orElseThrow().toString()), details);
        }
        assertTrue(details.contains("Panel > Back Up Every Address"), details);
    }

    @Test
    void theWrongModelIsRed() {
        VirtualKit other = VirtualKit.holding(FlashImage.blank(Board.S02G1), Reading.DEFAULT);
        Notice notice = flash(other, design("A"), DeployOptions.DEFAULT, new Meter(System::nanoTime));
        assertEquals(Theme.Role.ERROR, notice.tone());
        assertTrue(
                notice.details().get(0).contains("Nothing on the kit has been changed"),
                notice.details().get(0));
    }

    @Test
    void cancellingSaysWhatTheKitHolds() {
        Meter meter = new Meter(System::nanoTime);
        meter.cancel();
        Notice notice = flash(design("A"), DeployOptions.DEFAULT, meter);
        assertEquals(Theme.Role.WARNING, notice.tone());
        assertTrue(
                notice.details().get(0).endsWith("Nothing on the kit has been changed. Try again."),
                notice.details().get(0));
    }

    @Test
    void aMissingPortPointsToTheOptions() {
        Task.Work work = KitWork.verify(
                "a.panel", design("A"), Optional.of(backups.resolve("no-port").toString()), FORCE);
        Notice notice = outcome(work, new Meter(System::nanoTime));
        assertEquals(Theme.Role.ERROR, notice.tone());
        assertTrue(
                notice.details().get(0).contains("Panel > Flash Options"),
                notice.details().get(0));
    }

    @Test
    void timeLeftComesFromThePresentStageAlone() {
        AtomicLong nanos = new AtomicLong();
        Meter meter = new Meter(nanos::get);
        meter.update("Erasing", 0, 0);
        nanos.addAndGet(Duration.ofSeconds(9).toNanos());
        assertEquals("Erasing…", meter.describe());
        meter.update("Writing", 0, 400);
        nanos.addAndGet(Duration.ofSeconds(25).toNanos());
        meter.update("Writing", 100, 400);
        assertEquals("Writing 25%, 1 min 15 s left", meter.describe());
    }

    @Test
    void theUserIsAskedUnlessThereIsOneKitOrANamedPort() {
        DeployTarget target = new KitTarget();
        Destination one = new Destination(target, new Endpoint("one", "", Endpoint.Kind.RECOGNISED));
        Destination two = new Destination(target, new Endpoint("two", "", Endpoint.Kind.RECOGNISED));
        Destination modem = new Destination(target, new Endpoint("modem", "", Endpoint.Kind.OTHER));
        Destination virtual = new Destination(target, new Endpoint("virtual", "", Endpoint.Kind.VIRTUAL));
        BiFunction<List<Destination>, Optional<String>, Optional<String>> chosen = (all, named) ->
                Destination.obvious(List.of(target), all, each -> named).flatMap(Destination::port);
        assertEquals(Optional.of("one"), chosen.apply(List.of(modem, one, virtual), Optional.empty()));
        assertEquals(Optional.empty(), chosen.apply(List.of(one, two, virtual), Optional.empty()));
        assertEquals(Optional.empty(), chosen.apply(List.of(modem, virtual), Optional.empty()));
        assertEquals(Optional.of("mine"), chosen.apply(List.of(one), Optional.of("mine")));
    }

    private Notice flash(FlashImage design, DeployOptions options, Meter meter) {
        return flash(kit, design, options, meter);
    }

    private Notice flash(VirtualKit device, FlashImage design, DeployOptions options, Meter meter) {
        return outcome(
                KitWork.flash("a.panel", Deployable.of(design), new OnBench(device, backups), options, FORCE), meter);
    }

    private static Notice outcome(Task.Work work, Meter meter) {
        return new Task("Working", "Failed", work, () -> {}).outcome(meter, new Notice.Choice("Options", () -> {}));
    }

    private static FlashImage design(String label) {
        String text = "panel A on s0205 switch a starts S switch b starts S state S { show text \"" + label + "\" }";
        return new DesignCompiler()
                .compile(Path.of("a.panel").toAbsolutePath(), text)
                .program()
                .orElseThrow()
                .image();
    }

    private record OnBench(VirtualKit kit, Path backups) implements DeployTarget {
        @Override
        public String name() {
            return "Bench";
        }

        @Override
        public boolean serves(Board board) {
            return true;
        }

        @Override
        public List<Endpoint> endpoints() {
            return List.of();
        }

        @Override
        public DeployResult deploy(Deployable what, DeployOptions options, Progress progress)
                throws DeployException, InputException {
            try (VirtualLink link = new VirtualLink(kit)) {
                return Flasher.flash(link, what.flash().orElseThrow(), options, backups, progress);
            }
        }
    }
}
