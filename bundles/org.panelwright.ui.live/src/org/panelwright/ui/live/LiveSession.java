package org.panelwright.ui.live;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.gpio.link.Ending;
import org.panelwright.deploy.gpio.link.LiveLink;
import org.panelwright.deploy.gpio.link.ServeCommand;
import org.panelwright.machine.Machine;
import org.panelwright.machine.Values;
import org.panelwright.machine.run.Shown;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.simulator.api.Mirror;

/** Ties an open design to a wired panel: edits go out, and what the panel does shows in the simulator. */
final class LiveSession implements OpenDesign.Listener, Mirror.Owner {
    private static final String SIMULATOR = "org.panelwright.ui.simulator.view";
    private static final int NOTE_MILLIS = 15_000;

    private final Display display = Display.getCurrent();
    private final IEditorPart editor;
    private final IWorkbenchPage page;
    private final OpenDesign design;
    private final String where;
    private final Runnable over;
    private final LiveLink link;
    private final Mirror mirror;
    private final IPropertyListener saves = (source, property) -> rewireIfSaved();
    private final Runnable forgetNote = () -> note(Optional.empty());
    /** Why the panel does not run the text as it stands. */
    private Optional<String> behind = Optional.empty();

    private Optional<String> note = Optional.empty();
    private boolean running;
    private boolean rewiring;
    private boolean closed;
    private boolean finished;

    LiveSession(IEditorPart editor, OpenDesign design, LiveSettings settings, Machine machine, Runnable over)
            throws DeployException {
        this.editor = editor;
        this.design = design;
        this.over = over;
        page = editor.getSite().getPage();
        ServeCommand command = settings.command();
        where = command.where();
        link = LiveLink.start(command, settings.keepRunning(), machine, new Hearing());
        mirror = Mirror.start(design, status(), this);
        design.addListener(this);
        editor.addPropertyListener(saves);
        try {
            page.showView(SIMULATOR, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    void stop() {
        link.stop();
    }

    @Override
    public void compiled(Snapshot snapshot) {
        rewiring = false;
        Optional<Machine> machine = snapshot.compilation()
                .machine()
                .filter(each -> !snapshot.compilation().hasErrors());
        machine.ifPresentOrElse(link::load, () -> fallBehind("The design has errors, so the last good one runs."));
    }

    @Override
    public void closed() {
        closed = true;
        link.leave();
    }

    @Override
    public void touched(String module, boolean down) {
        link.touch(module, down);
    }

    /** The mirror also ends when the editor closes, which is told only afterwards and may leave the panel running. */
    @Override
    public void ended() {
        later(() -> {
            if (!closed) {
                stop();
            }
        });
    }

    /** A pin number that is half typed must not be driven, so new wiring waits for a save. */
    private void rewireIfSaved() {
        if (rewiring && !editor.isDirty()) {
            rewiring = false;
            link.rewire();
        }
    }

    private void fallBehind(String reason) {
        behind = Optional.of(reason);
        mirror.status(status());
    }

    private void note(Optional<String> latest) {
        note = latest;
        mirror.status(status());
    }

    private String status() {
        return (running ? "Live on " + where : "Going live on " + where + "…")
                + behind.or(() -> note)
                        .map(more -> (running ? ". " : " ") + more)
                        .orElse("");
    }

    private void finish(Ending ending) {
        finished = true;
        display.timerExec(-1, forgetNote);
        design.removeListener(this);
        editor.removePropertyListener(saves);
        mirror.close();
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        over.run();
        if (ending.fate() == Ending.Fate.STOPPED) {
            // The status line shows the active part's message.
            if (page.getActivePart() instanceof IViewPart view) {
                view.getViewSite().getActionBars().getStatusLineManager().setMessage(ending.headline());
            } else if (page.getActiveEditor() != null) {
                page.getActiveEditor()
                        .getEditorSite()
                        .getActionBars()
                        .getStatusLineManager()
                        .setMessage(ending.headline());
            }
            return;
        }
        int kind = switch (ending.fate()) {
            case FAILED -> MessageDialog.ERROR;
            case LEFT_RUNNING -> MessageDialog.INFORMATION;
            default -> MessageDialog.WARNING;
        };
        MessageDialog.open(
                kind,
                page.getWorkbenchWindow().getShell(),
                "Go Live",
                (ending.headline() + ".\n\n" + Designs.sentence(ending.details())).replace("&", "&&"),
                SWT.NONE);
    }

    private void later(Runnable action) {
        try {
            display.asyncExec(() -> {
                if (!finished) {
                    action.run();
                }
            });
        } catch (SWTException workbenchHasGone) {
            link.leave();
        }
    }

    /** Brings what the link hears over to the UI thread. */
    private final class Hearing implements LiveLink.Listener {
        @Override
        public void running(Machine machine) {
            later(() -> {
                running = true;
                behind = behind.filter(reason -> design.latest()
                        .filter(latest -> latest.compilation().hasErrors())
                        .isPresent());
                mirror.status(status());
            });
        }

        @Override
        public void rewiring() {
            later(() -> {
                rewiring = true;
                fallBehind("Save to apply the new wiring.");
                rewireIfSaved();
            });
        }

        @Override
        public void refused(String message) {
            later(() -> fallBehind(Designs.sentence(message)));
        }

        @Override
        public void button(String module, boolean down) {
            later(down ? () -> mirror.press(module) : () -> mirror.release(module));
        }

        @Override
        public void showing(Machine machine, List<Shown> changed, Values values) {
            later(() -> {
                changed.forEach(mirror::show);
                mirror.show(machine, values);
            });
        }

        @Override
        public void note(String message) {
            later(() -> {
                LiveSession.this.note(Optional.of(message));
                display.timerExec(NOTE_MILLIS, forgetNote);
            });
        }

        @Override
        public void ended(Ending ending) {
            later(() -> finish(ending));
        }
    }
}
