package org.panelwright.ui.simulator.panel;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.panelwright.files.Place;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.run.Session;
import org.panelwright.ui.simulator.run.Simulation;
import org.panelwright.ui.simulator.run.Trace;
import org.panelwright.ui.simulator.widgets.Rows;
import org.panelwright.ui.simulator.widgets.Sources;
import org.panelwright.ui.simulator.widgets.Throttle;
import org.panelwright.ui.simulator.widgets.Tools;

/** The presses, timers and transitions of the active design's simulation. A click on a row goes to its line. */
public final class TraceView extends ViewPart {
    private Optional<Session> session = Optional.empty();
    private Optional<Trace> shownTrace = Optional.empty();
    private long shownVersion;
    private Rows<Trace.Row> rows;

    @Override
    public void createPartControl(Composite parent) {
        Tools.arrange(parent);
        rows = new Rows<Trace.Row>(parent)
                .column("Time", 100, SWT.RIGHT, row -> Tools.seconds(row.time()))
                .column("Switch or variable", 160, Trace.Row::subject)
                .column("Event", 380, Trace.Row::text)
                .column("Source", 160, row -> place(row).map(Sources::describe).orElse(""))
                .tone(TraceView::tone)
                .onPick(this::select)
                .onOpen(row -> place(row).ifPresent(session.orElseThrow().design()::reveal));
        Tools.add(
                getViewSite(),
                "Clear",
                Tools.icon("clear"),
                () -> session.ifPresent(
                        shown -> shown.change(simulation -> simulation.trace().clear())));
        Throttle refresh = new Throttle(rows.table(), this::refresh);
        Session.follow(getSite().getPage(), rows.table(), next -> {
            session = next;
            refresh.request();
        });
    }

    @Override
    public void setFocus() {
        rows.table().setFocus();
    }

    private void refresh() {
        Optional<Trace> trace = session.flatMap(Session::simulation).map(Simulation::trace);
        long version = trace.map(Trace::version).orElse(0L);
        if (!trace.equals(shownTrace) || version != shownVersion) {
            shownTrace = trace;
            shownVersion = version;
            rows.showLog(trace.map(Trace::rows).orElse(List.of()));
        }
    }

    private void select(Trace.Row row) {
        place(row).ifPresent(place -> Sources.select(session.orElseThrow().design(), place, this));
    }

    private Optional<Place> place(Trace.Row row) {
        return session.flatMap(Session::simulation)
                .flatMap(simulation -> row.link().in(simulation.machine().behaviour()));
    }

    private static Theme.Role tone(Trace.Row row) {
        return switch (row.kind()) {
            case BUTTON -> Theme.Role.ACCENT;
            case TIMER -> Theme.Role.WARNING;
            case VARIABLE -> Theme.Role.SUCCESS;
            case PROBLEM -> Theme.Role.ERROR;
            case REACTION, NOTE -> Theme.Role.MUTED;
            case STATE -> Theme.Role.TEXT;
        };
    }
}
