package org.panelwright.ui.inspector;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Theme;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Form;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.pages.Inspector;
import org.panelwright.ui.inspector.session.Session;

/** Shows and edits whatever is selected in the active design. */
public final class InspectorView extends ViewPart {
    private ScrolledComposite scroller;
    private Optional<Session> session = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        scroller = Paint.themed(new ScrolledComposite(parent, SWT.V_SCROLL), Role.BACKGROUND);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(20);
        scroller.addListener(SWT.Resize, event -> fit());
        IWorkbenchPage page = getSite().getPage();
        ActiveDesign.follow(page, scroller, this::follow);
        handle(IWorkbenchCommandConstants.EDIT_UNDO, OpenDesign::undo);
        handle(IWorkbenchCommandConstants.EDIT_REDO, OpenDesign::redo);
        handle(IWorkbenchCommandConstants.FILE_SAVE, design -> {
            if (ActiveDesign.in(page).equals(Optional.of(design))) {
                page.saveEditor(page.getActiveEditor(), false);
            }
        });
    }

    /** The editor's commands work from here too, once what has been typed is in the design. */
    private void handle(String command, Consumer<OpenDesign> action) {
        getSite().getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                session.ifPresent(open -> open.afterTyping(() -> action.accept(open.design())));
                return null;
            }
        });
    }

    private void follow(Optional<OpenDesign> design) {
        Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
        session = design.map(open -> new Session(scroller, open, Inspector::new));
        Form form = session.map(Session::form).orElseGet(() -> new Form(scroller, (key, value) -> {}));
        if (session.isEmpty()) {
            Theme.follow(
                    form,
                    theme -> form.fill(
                            false,
                            () -> form.note("Open a design to edit its states, switches and menus here.", Role.MUTED)));
        }
        form.onFilled(this::fit);
        scroller.setContent(form);
        fit();
    }

    private void fit() {
        Control content = scroller.getContent();
        if (content != null && !content.isDisposed()) {
            scroller.setMinHeight(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        }
    }

    @Override
    public void setFocus() {
        scroller.forceFocus();
    }
}
