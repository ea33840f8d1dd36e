package org.panelwright.ui.simulator.scenarios;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.part.ViewPart;
import org.panelwright.compiler.Compilation;
import org.panelwright.machine.Machine;
import org.panelwright.machine.scenario.Scenario;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.panel.SimulatorView;
import org.panelwright.ui.simulator.run.Session;
import org.panelwright.ui.simulator.widgets.Banner;
import org.panelwright.ui.simulator.widgets.Later;
import org.panelwright.ui.simulator.widgets.Notice;
import org.panelwright.ui.simulator.widgets.Rows;
import org.panelwright.ui.simulator.widgets.Sources;
import org.panelwright.ui.simulator.widgets.Tools;

/** The active design's scenarios. Those that have been run are run again after each edit, so no result goes stale. */
public final class ScenariosView extends ViewPart {
    private static final int TYPING_PAUSE_MILLIS = 300;

    private Optional<Session> session = Optional.empty();
    private Optional<Snapshot> latest = Optional.empty();
    private Optional<Snapshot> loaded = Optional.empty();
    private Optional<Predicate<Scenario>> wanted = Optional.empty();
    private Optional<Results> results = Optional.empty();
    private Optional<Job> job = Optional.empty();
    private Banner banner;
    private Rows<Line> rows;
    private FailurePane failure;
    private Action runAll;
    private Action runOne;
    private Action walk;
    private Action record;

    @Override
    public void createPartControl(Composite parent) {
        Tools.arrange(parent);
        banner = new Banner(parent);
        Composite body = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
        LocalResourceManager icons = new LocalResourceManager(JFaceResources.getResources(), body);
        Map<Line.Mark, Image> marks = new EnumMap<>(Line.Mark.class);
        for (Line.Mark mark : Line.Mark.values()) {
            marks.put(mark, icons.create(Tools.icon(mark.name().toLowerCase(Locale.ROOT))));
        }
        rows = new Rows<Line>(body)
                .column("", 28, line -> "")
                .column("Scenario", 270, Line::title)
                .column("Source", 130, line -> Sources.describe(line.place()))
                .column("Result", 200, Line::result)
                .pictures(0, 0, line -> Optional.of(marks.get(line.mark())))
                .tone(line -> line.failure().isPresent()
                        ? Theme.Role.ERROR
                        : line.scenario().isPresent() ? Theme.Role.TEXT : Theme.Role.MUTED)
                .onPick(line -> Sources.select(session.orElseThrow().design(), line.place(), this))
                .onOpen(line -> session.orElseThrow().design().reveal(line.place()));
        rows.table().setHeaderVisible(false);
        rows.table().addListener(SWT.Selection, event -> showSelection());
        failure = new FailurePane(body);
        IViewSite site = getViewSite();
        runAll = Tools.add(site, "Run All Scenarios", Tools.icon("run-all"), this::runAll);
        runOne = Tools.add(
                site,
                "Run This Scenario",
                Tools.icon("run"),
                () -> selected()
                        .ifPresent(chosen -> run(scenario -> scenario.title().equals(chosen.title()), 0)));
        walk = Tools.add(
                site,
                "Step Through in the Simulator",
                Tools.icon("step"),
                () -> selected().ifPresent(chosen -> inSimulator(shown -> shown.startWalk(chosen))));
        record = Tools.add(site, "Record a Scenario", Tools.icon("record"), () -> inSimulator(Session::startRecording));
        MenuManager menu = new MenuManager();
        List.of(runOne, walk, runAll, record).forEach(menu::add);
        rows.table().setMenu(menu.createContextMenu(rows.table()));
        body.addListener(SWT.Dispose, event -> {
            job.ifPresent(Job::cancel);
            menu.dispose();
        });
        refresh();
        Session.follow(site.getPage(), body, this::follow);
    }

    @Override
    public void setFocus() {
        rows.table().setFocus();
    }

    private void follow(Optional<Session> next) {
        Optional<Snapshot> nextLatest = next.flatMap(shown -> shown.design().latest());
        Optional<Snapshot> nextLoaded = next.flatMap(Session::loaded);
        boolean reloaded = nextLoaded.orElse(null) != loaded.orElse(null);
        if (next.equals(session) && !reloaded && nextLatest.orElse(null) == latest.orElse(null)) {
            return;
        }
        if (!next.equals(session)) {
            forget();
        }
        session = next;
        latest = nextLatest;
        loaded = nextLoaded;
        if (reloaded) {
            wanted.ifPresent(which -> run(which, TYPING_PAUSE_MILLIS));
        }
        refresh();
    }

    private void forget() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
        wanted = Optional.empty();
        results = Optional.empty();
    }

    private void inSimulator(Consumer<Session> work) {
        Tools.show(getSite().getPage(), SimulatorView.ID);
        session.ifPresent(work);
    }

    private void runAll() {
        run(scenario -> true, 0);
    }

    private void run(Predicate<Scenario> which, int delayMillis) {
        forget();
        if (loaded.isEmpty()) {
            return;
        }
        wanted = Optional.of(which);
        Compilation compilation = loaded.get().compilation();
        Display display = rows.table().getDisplay();
        job = Optional.of(Job.createSystem("Running scenarios", monitor -> {
            Job self = Job.getJobManager().currentJob();
            try {
                Results found = Results.of(compilation, which, monitor::isCanceled);
                Later.on(display, () -> finished(self, found));
                return Status.OK_STATUS;
            } catch (CancellationException stopped) {
                return Status.CANCEL_STATUS;
            }
        }));
        job.get().schedule(delayMillis);
        refresh();
    }

    private void finished(Job which, Results found) {
        if (rows.table().isDisposed() || !job.equals(Optional.of(which))) {
            return;
        }
        job = Optional.empty();
        results = Optional.of(found).filter(each -> !each.verdicts().isEmpty());
        refresh();
        if (rows.selected().flatMap(Line::failure).isEmpty()) {
            rows.rows().stream()
                    .filter(line -> line.failure().isPresent())
                    .findFirst()
                    .ifPresent(line -> rows.table().setSelection(rows.rows().indexOf(line)));
            showSelection();
        }
    }

    private Optional<Machine> machine() {
        return loaded.flatMap(snapshot -> snapshot.compilation().machine());
    }

    private Optional<Scenario> selected() {
        return rows.selected().flatMap(Line::scenario);
    }

    private void refresh() {
        rows.show(machine().map(machine -> Line.all(machine, results)).orElse(List.of()));
        banner.show(Optional.of(notice()));
        runAll.setEnabled(!rows.rows().isEmpty());
        record.setEnabled(machine().isPresent());
        showSelection();
    }

    private void showSelection() {
        failure.show(rows.selected().flatMap(Line::failure));
        runOne.setEnabled(selected().isPresent());
        walk.setEnabled(selected().isPresent());
    }

    private Notice notice() {
        if (latest.filter(snapshot -> snapshot.compilation().hasErrors()).isPresent()) {
            return Notice.of(
                    Theme.Role.WARNING,
                    "The design has errors."
                            + (machine().isPresent() ? " These are the scenarios of the last one that ran." : ""));
        }
        if (machine().isEmpty()) {
            return Notice.of(Theme.Role.MUTED, "Open a design to run its scenarios.");
        }
        if (rows.rows().isEmpty()) {
            return Notice.of(
                    Theme.Role.MUTED,
                    "No scenarios yet. Record one by clicking the simulator's keys.",
                    new Notice.Choice("Record", record::run));
        }
        if (job.isPresent()) {
            return Notice.of(Theme.Role.ACCENT, "Running…", new Notice.Choice("Cancel", () -> {
                forget();
                refresh();
            }));
        }
        Notice summary = results.map(Results::summary).orElse(Notice.of(Theme.Role.MUTED, "Not run yet."));
        return Notice.of(summary.tone(), summary.headline(), new Notice.Choice("Run All", this::runAll));
    }
}
