package org.panelwright.ui.deploy.monitor;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.panelwright.compiler.KitProgram;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.kit.DesignNames;
import org.panelwright.deploy.kit.DirectCommand;
import org.panelwright.deploy.kit.protocol.KitEvent;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.deploy.work.Desk;
import org.panelwright.ui.deploy.work.Destination;
import org.panelwright.ui.deploy.work.Wording;
import org.panelwright.ui.simulator.widgets.Sources;
import org.panelwright.ui.simulator.widgets.Tools;

/** Follows a running kit, names what it reports after the active design, and sends it direct commands. */
public final class MonitorView extends ViewPart implements OpenDesign.Listener, Connection.Listener, Desk.Tenant {
    public static final String ID = "org.panelwright.ui.deploy.monitor";

    private Optional<OpenDesign> design = Optional.empty();
    private Optional<KitProgram> program = Optional.empty();
    private Optional<KitDesign> decoded = Optional.empty();
    private Optional<Connection> connection = Optional.empty();
    private Optional<KitEvent.Connected> kit = Optional.empty();
    /** The port to go back to after a task that needed it. */
    private Optional<String> lent = Optional.empty();

    private CompletableFuture<Void> portFree = CompletableFuture.completedFuture(null);
    private boolean disposed;
    private Traffic traffic;
    private CommandBar bar;
    private Action mirrored;
    private Reflection reflection;

    @Override
    public void createPartControl(Composite parent) {
        Tools.arrange(parent);
        Desk.get().showIn(parent);
        bar = new CommandBar(parent, this::toggle, this::send);
        traffic = new Traffic(parent, this::selectState);
        mirrored = Tools.add(getViewSite(), "Mirror the Kit in the Simulator", Tools.icon("simulator"), this::refresh);
        mirrored.setChecked(true);
        Tools.add(getViewSite(), "Clear", Tools.icon("clear"), traffic::clear);
        reflection = new Reflection(
                number -> connection.ifPresent(open -> open.monitor().press(number)), () -> mirrored.setChecked(false));
        Desk.get().setTenant(Optional.of(this));
        parent.addListener(SWT.Dispose, event -> {
            disposed = true;
            Desk.get().setTenant(Optional.empty());
            design.ifPresent(open -> open.removeListener(this));
            hangUp();
        });
        ActiveDesign.follow(getSite().getPage(), parent, next -> {
            design.ifPresent(open -> open.removeListener(this));
            design = next;
            design.ifPresent(open -> open.addListener(this));
            program = Optional.empty();
            readDesign();
        });
    }

    @Override
    public void setFocus() {
        bar.setFocus();
    }

    public void connect() {
        if (connection.isEmpty() && !Desk.get().refusesMore()) {
            Destination.findKit(found -> open(found.endpoint().id()));
        }
    }

    @Override
    public void compiled(Snapshot snapshot) {
        readDesign();
    }

    @Override
    public void heard(Duration time, KitEvent event) {
        reflection.hear(event);
        if (event instanceof KitEvent.Connected connected) {
            kit = Optional.of(connected);
            refresh();
        } else if (event instanceof KitEvent.Disconnected) {
            kit = Optional.empty();
            refresh();
        }
        traffic.add(time, event, kitDesign());
    }

    @Override
    public void noted(String message) {
        traffic.note("", Wording.sentence(message), Theme.Role.ERROR);
    }

    /** In the log and not the banner, which may hold the result of a flash that failed for the same reason. */
    @Override
    public void failed(DeployException failure) {
        hangUp();
        refresh();
        traffic.note("Connecting failed", Wording.sentence(failure.problem()), Theme.Role.ERROR);
        traffic.note("", Wording.sentence(failure.remedy()), Theme.Role.ERROR);
    }

    @Override
    public CompletableFuture<Void> leave() {
        lent = connection.map(Connection::port);
        lent.ifPresent(port -> traffic.note("", "paused while another task has the port", Theme.Role.MUTED));
        hangUp();
        refresh();
        return portFree;
    }

    @Override
    public void comeBack() {
        lent.ifPresent(this::open);
        lent = Optional.empty();
    }

    private void toggle() {
        if (connection.isEmpty()) {
            connect();
        } else {
            hangUp();
            traffic.note("", "disconnected", Theme.Role.TEXT);
            refresh();
        }
    }

    private void open(String port) {
        if (!disposed && connection.isEmpty()) {
            connection = Optional.of(new Connection(port, portFree, this));
            refresh();
        }
    }

    private void hangUp() {
        portFree = connection.map(Connection::close).orElse(portFree);
        connection = Optional.empty();
        kit = Optional.empty();
        reflection.stop();
    }

    private boolean send(String line) {
        if (line.equalsIgnoreCase("help")) {
            DirectCommand.HELP.stream()
                    .map(help -> help.split(" {2,}", 2))
                    .forEach(parts -> traffic.note(parts[0], parts[1], Theme.Role.MUTED));
            return true;
        }
        try {
            DirectCommand command =
                    DirectCommand.parse(line, kitDesign().map(KitDesign::names).orElse(DesignNames.NONE));
            if (kit.isEmpty()) {
                traffic.note(line, "Not sent: no kit is connected.", Theme.Role.ERROR);
                return false;
            }
            connection.orElseThrow().monitor().send(command);
            return true;
        } catch (DirectCommand.Malformed mistake) {
            traffic.note(line, Wording.sentence(mistake.getMessage()), Theme.Role.ERROR);
            return false;
        }
    }

    private void selectState(String name) {
        program.flatMap(each -> each.map().machine().behaviour().stateNamed(name))
                .ifPresent(state -> Sources.select(design.orElseThrow(), state.place(), this));
    }

    private void readDesign() {
        Optional<KitProgram> before = program;
        program = design.flatMap(OpenDesign::lastGood)
                .flatMap(snapshot -> snapshot.compilation().program())
                .or(() -> before);
        decoded = Optional.empty();
        refresh();
    }

    /** Empty unless the active design is for the model that is connected. */
    private Optional<KitDesign> kitDesign() {
        if (kit.isEmpty()
                || program.filter(each ->
                                each.image().board() == kit.get().identity().board())
                        .isEmpty()) {
            return Optional.empty();
        }
        decoded = decoded.or(() -> program.map(KitDesign::of));
        return decoded;
    }

    private void refresh() {
        bar.show(connection.isPresent());
        Optional<KitDesign> shown = kitDesign().filter(each -> mirrored.isChecked());
        if (shown.isPresent()) {
            reflection.show(
                    design.orElseThrow(),
                    shown.get(),
                    "Mirroring the " + kit.get().identity().board() + " on "
                            + kit.get().port());
        } else {
            reflection.stop();
        }
    }
}
