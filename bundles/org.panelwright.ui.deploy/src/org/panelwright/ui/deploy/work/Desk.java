package org.panelwright.ui.deploy.work;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Banner;
import org.panelwright.ui.simulator.widgets.Later;
import org.panelwright.ui.simulator.widgets.Notice;
import org.panelwright.ui.simulator.widgets.Tools;

/**
 * Runs one task at a time, and keeps its progress and then its result for the views' banners. A task never opens a
 * dialog. All of this is used on the UI thread.
 */
public final class Desk implements IWorkbenchListener {
    public static final String HOME_VIEW = "org.panelwright.ui.deploy.flashMap";

    private static final Desk INSTANCE = new Desk();
    private static final int REFRESH_MILLIS = 150;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");

    /** Something that keeps a port open, and must let go of it while a task runs. */
    public interface Tenant {
        /** The future ends when the port is closed. */
        CompletableFuture<Void> leave();

        void comeBack();
    }

    private record Running(Task task, Meter meter) {}

    private final List<Banner> banners = new ArrayList<>();
    private Optional<Tenant> tenant = Optional.empty();
    private Optional<Running> running = Optional.empty();
    private Optional<Notice> result = Optional.empty();

    private boolean quitRefused;

    private Desk() {}

    public static Desk get() {
        return INSTANCE;
    }

    /** Adds a banner to a view that has a grid. */
    public void showIn(Composite parent) {
        Banner banner = new Banner(parent);
        banners.add(banner);
        parent.addListener(SWT.Dispose, event -> banners.remove(banner));
        refresh();
    }

    public void setTenant(Optional<Tenant> value) {
        tenant = value;
    }

    /** If a task is running, brings its progress forward to show why another cannot start. */
    public boolean refusesMore() {
        running.ifPresent(busy -> bringForward());
        return running.isPresent();
    }

    public void start(Task task) {
        if (refusesMore()) {
            return;
        }
        Meter meter = new Meter(System::nanoTime);
        running = Optional.of(new Running(task, meter));
        quitRefused = false;
        PlatformUI.getWorkbench().addWorkbenchListener(this);
        CompletableFuture<Void> portFree =
                tenant.filter(each -> task.onPort()).map(Tenant::leave).orElse(CompletableFuture.completedFuture(null));
        Display display = Display.getCurrent();
        Notice.Choice options = new Notice.Choice("Options…", OptionsDialog::edit);
        Job.createSystem(task.doing(), (ICoreRunnable) monitor -> {
                    AtomicReference<Notice> outcome = new AtomicReference<>(
                            Notice.of(Theme.Role.ERROR, task.failed())
                                    .withDetails(
                                            List.of(
                                                    "Panelwright met a fault of its own, which is in its log. Verify the kit before you rely on it.")));
                    try {
                        portFree.join();
                        outcome.set(task.outcome(meter, options));
                    } finally {
                        Later.on(display, () -> finish(outcome.get()));
                    }
                })
                .schedule();
        bringForward();
        poll();
    }

    /** Shows a result, with the time so that one flash can be told from the next. */
    public void tell(Notice notice) {
        List<Notice.Choice> choices = new ArrayList<>(notice.choices());
        choices.add(new Notice.Choice("Close", () -> {
            result = Optional.empty();
            refresh();
        }));
        result = Optional.of(new Notice(
                notice.tone(), notice.headline() + "  ·  " + CLOCK.format(LocalTime.now()), notice.details(), choices));
        bringForward();
        refresh();
    }

    /** Quitting in the middle would leave a kit half written without a word. */
    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        quitRefused = true;
        return !refusesMore();
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        running.ifPresent(busy -> busy.meter.cancel());
    }

    private void finish(Notice outcome) {
        running = Optional.empty();
        PlatformUI.getWorkbench().removeWorkbenchListener(this);
        tell(outcome);
        tenant.ifPresent(Tenant::comeBack);
    }

    private void poll() {
        if (running.isPresent()) {
            refresh();
            Display.getCurrent().timerExec(REFRESH_MILLIS, this::poll);
        }
    }

    private void refresh() {
        Optional<Notice> notice = running.map(this::progress).or(() -> result);
        for (Banner banner : banners) {
            banner.show(notice);
            banner.showProgress(
                    running.stream().mapToDouble(busy -> busy.meter.share()).findFirst());
        }
    }

    private Notice progress(Running busy) {
        if (!busy.task.onPort()) {
            return Notice.of(Theme.Role.ACCENT, busy.task.doing() + "…");
        }
        Meter meter = busy.meter;
        Notice notice = meter.cancelled()
                ? Notice.of(Theme.Role.WARNING, busy.task.doing() + ", stopping")
                : Notice.of(Theme.Role.ACCENT, busy.task.doing(), new Notice.Choice("Cancel", meter::cancel));
        return notice.withDetails(Stream.concat(
                        Stream.of(meter.describe()
                                + (quitRefused
                                        ? ". Panelwright cannot quit until this has ended or is cancelled."
                                        : "")),
                        meter.notes().stream())
                .toList());
    }

    private void bringForward() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window != null && window.getActivePage() != null && banners.stream().noneMatch(Banner::isInSight)) {
            Tools.show(window.getActivePage(), HOME_VIEW);
        }
    }
}
