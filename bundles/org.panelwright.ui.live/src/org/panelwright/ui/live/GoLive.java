package org.panelwright.ui.live;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.panelwright.deploy.DeployException;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.InputException;
import org.panelwright.machine.Machine;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;

/** The button that starts a live session and stops it. There is one session at a time. */
public final class GoLive extends AbstractHandler implements IElementUpdater {
    private static final String COMMAND = "org.panelwright.ui.live.toggle";

    private Optional<LiveSession> session = Optional.empty();

    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        // The click has flipped the button, which is to follow the panel instead.
        become(session);
        if (session.isPresent()) {
            session.get().stop();
        } else if (editor != null && editor.getAdapter(OpenDesign.class) != null) {
            OpenDesign design = editor.getAdapter(OpenDesign.class);
            design.whenCurrent(snapshot -> start(editor, design, snapshot));
        }
        return null;
    }

    private void start(IEditorPart editor, OpenDesign design, Snapshot snapshot) {
        try {
            Machine machine = snapshot.compilation().requireMachine();
            Optional<LiveSettings> settings = LiveDialog.ask(editor.getSite().getShell(), machine.name());
            if (settings.isPresent() && session.isEmpty()) {
                become(Optional.of(
                        new LiveSession(editor, design, settings.get(), machine, () -> become(Optional.empty()))));
            }
        } catch (InputException wrong) {
            Diagnostic first = wrong.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElseThrow();
            if (MessageDialog.open(
                            MessageDialog.ERROR,
                            editor.getSite().getShell(),
                            "Go Live",
                            "A design with errors cannot go live.\n\n" + Designs.sentence(first.message()),
                            SWT.NONE,
                            "Go to Error",
                            "Close")
                    == 0) {
                design.reveal(first.place());
            }
        } catch (DeployException e) {
            MessageDialog.openError(editor.getSite().getShell(), "Go Live", Designs.sentence(e.getMessage()));
        }
    }

    private void become(Optional<LiveSession> next) {
        session = next;
        PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(COMMAND, null);
    }

    /** The interface has a raw type. */
    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(session.isPresent());
        element.setTooltip(
                session.isPresent() ? "Stop the wired panel" : "Run the design on wired modules as you edit it");
    }
}
