package org.panelwright.ui.deploy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.panelwright.compiler.Compilation;
import org.panelwright.deploy.DeployOptions;
import org.panelwright.deploy.DeployTargets;
import org.panelwright.deploy.Deployable;
import org.panelwright.files.InputException;
import org.panelwright.files.Place;
import org.panelwright.flash.FlashFile;
import org.panelwright.machine.Machine;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.deploy.work.Desk;
import org.panelwright.ui.deploy.work.Destination;
import org.panelwright.ui.deploy.work.KitWork;
import org.panelwright.ui.deploy.work.Settings;
import org.panelwright.ui.deploy.work.Task;
import org.panelwright.ui.simulator.widgets.Later;
import org.panelwright.ui.simulator.widgets.Notice;

/** Flashes or verifies a design or a {@code .flash} file: gets the content, finds the device and starts the task. */
final class Flashing {
    private static final String GO_LIVE = "org.panelwright.ui.live.toggle";

    /** What is to be done with the content. */
    enum Deed {
        FLASH,
        FORCE,
        VERIFY;

        String failed() {
            return this == VERIFY ? "Verifying failed" : "Flashing failed";
        }
    }

    private Flashing() {}

    /** Takes the text as the editor shows it, saved or not. */
    static void design(OpenDesign design, Deed deed) {
        if (Desk.get().refusesMore()) {
            return;
        }
        design.whenCurrent(snapshot -> {
            Compilation compilation = snapshot.compilation();
            Path file = design.file();
            try {
                Machine machine = compilation.requireMachine();
                Deployable what = machine.board().isKit() || deed == Deed.VERIFY
                        ? Deployable.of(machine, compilation.requireProgram().image())
                        : Deployable.of(machine);
                start(file, what, deed, next -> reopen(file).ifPresent(open -> design(open, next)));
            } catch (InputException wrong) {
                Place place = Task.firstError(wrong).place();
                Desk.get()
                        .tell(Notice.of(
                                        Theme.Role.ERROR,
                                        file.getFileName()
                                                + (deed == Deed.VERIFY ? " was not verified" : " was not flashed"),
                                        new Notice.Choice(
                                                "Go to Error",
                                                () -> reopen(file).ifPresent(open -> open.reveal(place))))
                                .withDetails(Task.explain(wrong)));
            }
        });
    }

    static void file(Path file, Deed deed) {
        if (Desk.get().refusesMore()) {
            return;
        }
        Display display = Display.getCurrent();
        Job.createSystem("Reading " + file.getFileName(), (ICoreRunnable) monitor -> {
                    try {
                        Deployable what = Deployable.of(FlashFile.read(file));
                        Later.on(display, () -> start(file, what, deed, next -> file(file, next)));
                    } catch (InputException wrong) {
                        Later.on(
                                display,
                                () -> Desk.get()
                                        .tell(Notice.of(Theme.Role.ERROR, deed.failed())
                                                .withDetails(Task.explain(wrong))));
                    }
                })
                .schedule();
    }

    /** A banner's buttons outlive the editor that they were made for. */
    private static Optional<OpenDesign> reopen(Path file) {
        return Designs.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
    }

    private static void start(Path file, Deployable what, Deed deed, Consumer<Deed> repeat) {
        String name = file.getFileName().toString();
        Notice.Choice force = new Notice.Choice("Flash Anyway", () -> repeat.accept(Deed.FORCE));
        Runnable again = () -> repeat.accept(deed);
        if (deed == Deed.VERIFY) {
            Destination.findKit(kit -> Desk.get()
                    .start(new Task(
                            "Verifying " + name,
                            deed.failed(),
                            KitWork.verify(name, what.flash().orElseThrow(), kit.port(), force),
                            again)));
            return;
        }
        Destination.find(() -> DeployTargets.serving(what.board()), device -> {
            DeployOptions saved =
                    Settings.of(device.target()).withEndpoint(device.endpoint().id());
            DeployOptions options = saved.withForce(saved.force() || deed == Deed.FORCE);
            Task.Work work = KitWork.flash(name, what, device.target(), options, force);
            if (!what.board().isKit()) {
                work = KitWork.orElse(
                        work, name + " was not flashed", new Notice.Choice("Go Live", () -> goLive(file)));
            }
            Desk.get().start(new Task("Flashing " + name, deed.failed(), work, again));
        });
    }

    private static void goLive(Path file) {
        if (reopen(file).isPresent()) {
            SafeRunner.run(() ->
                    PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(GO_LIVE, null));
        }
    }
}
