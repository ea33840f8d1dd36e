package org.panelwright.ui.deploy.monitor;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.panelwright.deploy.kit.DesignNames;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.deploy.kit.protocol.KitReport;
import org.panelwright.machine.State;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.widgets.Rows;
import org.panelwright.ui.simulator.widgets.Throttle;
import org.panelwright.ui.simulator.widgets.Tools;

/** The log of what crossed the wire, the two directions in different colours. */
final class Traffic {
    private static final int LIMIT = 2000;

    /** @param number tells equal rows apart */
    private record Row(
            long number, String time, String bytes, String meaning, Theme.Role tone, Optional<String> state) {}

    private final Deque<Row> log = new ArrayDeque<>();
    private final Rows<Row> rows;
    private final Throttle refresh;
    private long count;

    /** @param link hears the name of the state in a row that is clicked */
    Traffic(Composite parent, Consumer<String> link) {
        rows = new Rows<Row>(parent)
                .column("Time", 100, SWT.RIGHT, Row::time)
                .column("Bytes", 250, Row::bytes)
                .column("Meaning", 600, Row::meaning)
                .tone(Row::tone)
                .onPick(row -> row.state.ifPresent(link));
        rows.table().setHeaderVisible(false);
        // The newest row is the last, so it must not be pushed out of sight.
        ((GridData) rows.table().getLayoutData()).minimumHeight = 0;
        refresh = new Throttle(rows.table(), () -> rows.showLog(List.copyOf(log)));
    }

    void add(Duration time, KitEvent event, Optional<KitDesign> design) {
        boolean sent = event instanceof KitEvent.Sent;
        boolean trouble = event instanceof KitEvent.Disconnected
                || event instanceof KitEvent.Replied reply && reply.outcome() == KitEvent.Outcome.REFUSED;
        Theme.Role tone = trouble
                ? Theme.Role.ERROR
                : sent ? Theme.Role.ACCENT : event.hex().isEmpty() ? Theme.Role.TEXT : Theme.Role.WARNING;
        Optional<String> state = event instanceof KitReport.Shown shown
                ? design.flatMap(known -> known.state(shown)).map(State::name)
                : Optional.empty();
        add(new Row(
                count++,
                Tools.seconds(time),
                event.hex().isEmpty() ? "" : (sent ? "→  " : "←  ") + event.hex(),
                design.map(KitDesign::names).orElse(DesignNames.NONE).describe(event),
                tone,
                state));
    }

    void note(String subject, String message, Theme.Role tone) {
        add(new Row(count++, "", subject, message, tone, Optional.empty()));
    }

    void clear() {
        log.clear();
        refresh.request();
    }

    private void add(Row row) {
        if (log.size() == LIMIT) {
            log.removeFirst();
        }
        log.add(row);
        refresh.request();
    }
}
