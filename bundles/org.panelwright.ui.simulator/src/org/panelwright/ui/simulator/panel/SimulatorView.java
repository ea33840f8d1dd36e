package org.panelwright.ui.simulator.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.simulator.run.Session;
import org.panelwright.ui.simulator.run.Simulation;
import org.panelwright.ui.simulator.run.Walk;
import org.panelwright.ui.simulator.widgets.Banner;
import org.panelwright.ui.simulator.widgets.Tools;

/** The active design's panel, running. */
public final class SimulatorView extends ViewPart {
    public static final String ID = "org.panelwright.ui.simulator.view";

    private final ImageDescriptor runIcon = Tools.icon("run");
    private final ImageDescriptor pauseIcon = Tools.icon("pause");
    private Optional<Session> session = Optional.empty();
    private Banner banner;
    private PanelCanvas panel;
    private PanelInput input;
    private StatusLine status;
    private Action run;
    private Action step;
    private Action reset;
    private SpeedMenu speed;
    private Action record;

    @Override
    public void createPartControl(Composite parent) {
        Tools.arrange(parent);
        banner = new Banner(parent);
        panel = new PanelCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(panel.control());
        input = new PanelInput(panel, (module, down) -> session.ifPresent(shown -> shown.touch(module, down)));
        status = new StatusLine(parent);
        run = tool("Pause", pauseIcon, SimulatorView::runOrPause);
        step = tool("Step to the Next Timer", Tools.icon("step"), Session::step);
        reset = tool("Reset", Tools.icon("reset"), Session::reset);
        speed = new SpeedMenu(
                parent, value -> session.ifPresent(shown -> shown.change(running -> running.setSpeed(value))));
        getViewSite().getActionBars().getToolBarManager().add(speed);
        record = tool("Record a Scenario", Tools.icon("record"), Session::startRecording);
        Session.follow(getSite().getPage(), panel.control(), this::show);
    }

    @Override
    public void setFocus() {
        panel.control().setFocus();
    }

    private Action tool(String text, ImageDescriptor icon, Consumer<Session> work) {
        return Tools.add(getViewSite(), text, icon, () -> {
            session.ifPresent(work);
            setFocus();
        });
    }

    private static void runOrPause(Session session) {
        if (session.walk().isPresent()) {
            session.endWalk();
        } else {
            session.change(simulation -> simulation.setRunning(!simulation.isRunning()));
        }
    }

    private void show(Optional<Session> next) {
        if (!next.equals(session)) {
            input.releaseAll();
        }
        session = next;
        Optional<Simulation> simulation = session.flatMap(Session::simulation);
        banner.show(session.flatMap(Notices::of));
        panel.show(simulation.map(Simulation::keys).orElse(List.of()), whyEmpty());
        status.show(session);

        boolean own = simulation.isPresent() && session.get().outside().isEmpty();
        boolean running = simulation.map(Simulation::isRunning).orElse(true);
        Optional<Walk> walk = session.flatMap(Session::walk);
        if (running != (run.getImageDescriptor() == pauseIcon)) {
            run.setText(running ? "Pause" : "Run");
            run.setImageDescriptor(running ? pauseIcon : runIcon);
        }
        run.setEnabled(own);
        step.setToolTipText(walk.isPresent() ? "Take the Scenario's Next Step" : null);
        step.setEnabled(own
                && walk.map(taken -> taken.next().isPresent())
                        .orElseGet(() -> simulation.get().untilNextTimer().isPresent()));
        reset.setEnabled(own && !session.get().isRecording());
        speed.setEnabled(own);
        speed.show(simulation.map(Simulation::speed).orElse(1.0));
        record.setEnabled(own && !session.get().isRecording());
    }

    private String whyEmpty() {
        if (session.isEmpty()) {
            return "Open a design to see its panel run here.";
        }
        return session.get()
                .design()
                .latest()
                .map(Snapshot::compilation)
                .map(compilation -> {
                    if (compilation.machine().isPresent()) {
                        return "Add a switch to see it here.";
                    }
                    return compilation.hasErrors()
                            ? "The panel appears once the errors are mended."
                            : "This is a library. Open a design that imports it to see it run.";
                })
                .orElse("Compiling…");
    }
}
