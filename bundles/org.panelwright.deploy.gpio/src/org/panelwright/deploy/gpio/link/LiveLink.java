package org.panelwright.deploy.gpio.link;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.panelwright.deploy.DeployException;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Frame;
import org.panelwright.machine.Machine;
import org.panelwright.machine.PanelModule;
import org.panelwright.machine.Values;
import org.panelwright.machine.run.Shown;

/** The IDE's end of a link: starts {@code panelwright serve} and streams designs to it. Any thread may call it. */
public final class LiveLink {
    /** Hears the panel, on the link's own threads. */
    public interface Listener {
        void running(Machine machine);

        /** An edit was not taken because its wiring differs; {@link LiveLink#rewire()} insists. */
        void rewiring();

        /** An edit was not taken, and the design before it carries on. */
        void refused(String message);

        void button(String module, boolean down);

        void showing(Machine machine, List<Shown> changed, Values values);

        void note(String message);

        /** The last call. */
        void ended(Ending ending);
    }

    private static final int SSH_FAILED = 255;
    private static final int NO_SUCH_COMMAND = 127;
    private static final int MOST_COMPLAINT = 600;

    private final Channel<Reply, Request> channel =
            new Channel<>(new Channel.Language<>(Reply.class, Request.class, new Request.Alive()));
    private final ServeCommand command;
    private final boolean keepRunning;
    private final Listener listener;
    private final Process process;
    private final CompletableFuture<String> complaint = new CompletableFuture<>();
    private final CompletableFuture<Ending> ending = new CompletableFuture<>();
    /** One design is on its way at a time, and of those that wait only the newest is sent. */
    private Optional<Machine> sending = Optional.empty();

    private Optional<Request.Load> waiting = Optional.empty();
    private Machine newest;
    private volatile Machine running;

    private LiveLink(ServeCommand command, boolean keepRunning, Listener listener) throws IOException {
        this.command = command;
        this.keepRunning = keepRunning;
        this.listener = listener;
        process = new ProcessBuilder(command.arguments()).start();
    }

    /** @param keepRunning whether the panel is to carry on if the link drops */
    public static LiveLink start(ServeCommand command, boolean keepRunning, Machine machine, Listener listener)
            throws DeployException {
        try {
            LiveLink link = new LiveLink(command, keepRunning, listener);
            link.begin(machine);
            return link;
        } catch (IOException e) {
            throw new DeployException(
                    "'" + command.arguments().get(0) + "' cannot be started",
                    command.remote()
                            ? "install an OpenSSH client"
                            : "check that Panelwright's command line is installed there");
        }
    }

    private void begin(Machine machine) {
        ending.thenAccept(listener::ended);
        ending.thenRunAsync(this::release);
        Channel.spawn("link complaints", this::collectComplaint);
        channel.lost().thenAcceptAsync(loss -> ending.complete(explain(loss)));
        load(machine);
        channel.start(process.getInputStream(), process.getOutputStream(), Channel.SILENCE, this::receive);
    }

    public synchronized void load(Machine machine) {
        newest = machine;
        queue(false);
    }

    public synchronized void rewire() {
        queue(true);
    }

    public void touch(String module, boolean down) {
        channel.send(new Request.Touch(module, down));
    }

    public void stop() {
        channel.send(new Request.Stop());
        if (running == null) {
            ending.complete(new Ending(Ending.Fate.STOPPED, "Stopped going live on " + command.where(), ""));
        }
    }

    /** Ends the link, which stops the panel unless it is to keep running. */
    public void leave() {
        if (keepRunning && running != null) {
            ending.complete(new Ending(
                    Ending.Fate.LEFT_RUNNING,
                    "The panel keeps running on " + command.where(),
                    "Go live again to take it over or to stop it."));
        } else {
            stop();
        }
    }

    private void queue(boolean mayRewire) {
        waiting = Optional.of(new Request.Load(newest, keepRunning, mayRewire));
        if (sending.isEmpty()) {
            sendNext();
        }
    }

    /** Gives the machine that has just been answered for. */
    private synchronized Optional<Machine> sendNext() {
        Optional<Machine> answered = sending;
        sending = waiting.map(Request.Load::machine);
        waiting.ifPresent(channel::send);
        waiting = Optional.empty();
        return answered;
    }

    private void receive(Reply reply) {
        if (ending.isDone()) {
            return;
        }
        if (reply instanceof Reply.Running) {
            running = sendNext().orElseThrow();
            listener.running(running);
        } else if (reply instanceof Reply.Rewiring) {
            sendNext();
            listener.rewiring();
        } else if (reply instanceof Reply.Refused refused && running != null) {
            sendNext();
            listener.refused(refused.problem() + "; " + refused.remedy());
        } else if (reply instanceof Reply.Refused refused) {
            ending.complete(failure(refused.problem(), refused.remedy()));
        } else if (reply instanceof Reply.Button button) {
            listener.button(button.module(), button.down());
        } else if (reply instanceof Reply.Showing showing) {
            Values values =
                    Values.of(showing.values().stream().mapToInt(value -> value).toArray());
            listener.showing(
                    running,
                    showing.changed().stream()
                            .map(glass -> shown(glass, values))
                            .toList(),
                    values);
        } else if (reply instanceof Reply.Note note) {
            listener.note(note.message());
        } else if (reply instanceof Reply.Stopped) {
            ending.complete(
                    new Ending(Ending.Fate.STOPPED, "The panel on " + command.where() + " has stopped safely", ""));
        } else if (reply instanceof Reply.Failed failed) {
            ending.complete(failure(failed.problem(), failed.remedy()));
        }
    }

    private Shown shown(Reply.Glass glass, Values values) {
        PanelModule module = running.behaviour().module(glass.module());
        Frame frame = running.looks()
                .find(glass.state(), module.part(), values)
                .orElseThrow()
                .frames()
                .get(glass.frame());
        return new Shown(
                module, running.behaviour().state(glass.state()), glass.frame(), frame.face(), frame.backlight());
    }

    private Ending failure(String problem, String remedy) {
        return new Ending(
                Ending.Fate.FAILED,
                running == null
                        ? "Could not go live on " + command.where()
                        : "The panel on " + command.where() + " has stopped",
                problem + "; " + remedy);
    }

    private Ending explain(IOException loss) {
        int exit = process.onExit()
                .thenApply(Process::exitValue)
                .completeOnTimeout(SSH_FAILED, 1, TimeUnit.SECONDS)
                .join();
        String said =
                complaint.completeOnTimeout("", 200, TimeUnit.MILLISECONDS).join();
        String cause = !(loss instanceof EOFException)
                ? loss.getMessage()
                : said.isEmpty() ? "the connection was closed" : said;
        if (running == null) {
            return failure(
                    cause,
                    loss instanceof Frames.VersionException
                            ? "install the same version on both"
                            : exit == NO_SUCH_COMMAND
                                    ? "install Panelwright there, or give its full path as the command"
                                    : command.remote() && exit == SSH_FAILED
                                            ? "check that 'ssh " + command.where()
                                                    + "' logs in from a terminal without asking anything"
                                            : "mend that and go live again");
        }
        if (!command.remote() && !process.isAlive()) {
            return failure("'panelwright serve' ended with code " + exit, "go live again");
        }
        String headline = "The link to " + command.where() + " has dropped, and the panel ";
        return keepRunning
                ? new Ending(
                        Ending.Fate.LOST_RUNNING,
                        headline + "keeps running",
                        cause + "; if the board is still up, going live again takes the panel over")
                : new Ending(
                        Ending.Fate.LOST_STOPPING,
                        headline + "stops safely",
                        cause + "; the board cuts VLC and blanks the modules within "
                                + Durations.describe(Channel.SILENCE));
    }

    private void collectComplaint() {
        StringBuilder tail = new StringBuilder();
        try (Reader errors = process.errorReader(StandardCharsets.UTF_8)) {
            for (int next = errors.read(); next >= 0; next = errors.read()) {
                tail.append(Character.isISOControl(next) ? ' ' : (char) next)
                        .delete(0, Math.max(0, tail.length() - MOST_COMPLAINT));
            }
        } catch (IOException closed) {
            tail.append(' ');
        }
        complaint.complete(tail.toString().strip().replaceFirst("\\.$", ""));
    }

    /** The end of its input tells the other side that the link has gone. ssh would wait for a panel that keeps running. */
    private void release() {
        channel.finish();
        channel.lost().complete(new EOFException());
        if (command.remote()) {
            process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).thenAccept(Process::destroy);
        }
    }
}
