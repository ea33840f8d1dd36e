package org.panelwright.ui.simulator.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.simulator.run.Session;
import org.panelwright.ui.simulator.run.Simulation;
import org.panelwright.ui.simulator.widgets.Tools;

/** Under the panel: the variables' values, and whether time is passing. A clock would need waking, so it shows when paused. */
final class StatusLine {
    private static final int MOST_LINES = 4;

    private final StyledText text;
    private final List<StyleRange> values = new ArrayList<>();

    StatusLine(Composite parent) {
        text = Tools.wrappedText(parent);
        text.setMargins(8, 4, 8, 4);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(text);
        text.addListener(SWT.Resize, event -> fit());
        Theme.keepColours(text);
        Theme.follow(text, theme -> {
            text.setBackground(theme.colour(Theme.Role.SURFACE));
            text.setMarginColor(theme.colour(Theme.Role.SURFACE));
            text.setForeground(theme.colour(Theme.Role.MUTED));
            style();
        });
    }

    void show(Optional<Session> session) {
        Optional<Simulation> simulation = session.flatMap(Session::simulation);
        StringBuilder line = new StringBuilder();
        values.clear();
        simulation.ifPresent(running -> {
            line.append(session.get().outside().isPresent() ? "Mirroring" : pace(running));
            running.values()
                    .ifPresent(current -> running.machine().variables().forEach(variable -> {
                        String value = variable.domain().describe(current.get(variable.id()));
                        line.append("     ").append(variable.name()).append("\u00A0=\u00A0");
                        values.add(new StyleRange(line.length(), value.length(), null, null, SWT.BOLD));
                        line.append(value);
                    }));
        });
        Tools.setShown(text, simulation.isPresent());
        if (!text.getText().contentEquals(line)) {
            text.setText(line.toString());
            style();
            fit();
        }
    }

    private static String pace(Simulation simulation) {
        return simulation.isRunning()
                ? "Running" + (simulation.speed() == 1 ? "" : " at " + SpeedMenu.label(simulation.speed()))
                : "Paused at " + Tools.seconds(simulation.now())
                        + simulation
                                .untilNextTimer()
                                .map(wait -> ", next timer in " + Tools.seconds(wait))
                                .orElse("");
    }

    private void style() {
        values.forEach(range -> range.foreground = Theme.current().colour(Theme.Role.ACCENT));
        text.setStyleRanges(values.toArray(StyleRange[]::new));
    }

    private void fit() {
        int margins = text.getTopMargin() + text.getBottomMargin();
        int width = text.getClientArea().width - text.getLeftMargin() - text.getRightMargin();
        int height = Math.min(
                MOST_LINES * text.getLineHeight(), text.computeSize(Math.max(1, width), SWT.DEFAULT).y - margins);
        GridData data = (GridData) text.getLayoutData();
        if (data.heightHint != height) {
            data.heightHint = height;
            text.requestLayout();
        }
    }
}
