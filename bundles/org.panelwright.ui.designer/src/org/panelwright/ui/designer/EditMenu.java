package org.panelwright.ui.designer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** Points the Edit menu at the diagram while the canvas has the focus. */
final class EditMenu {
    private EditMenu() {}

    static void install(Control canvas, IWorkbenchPartSite site, Map<String, Runnable> actions) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        List<IHandlerActivation> active = new ArrayList<>();
        Listener release = event -> {
            handlers.deactivateHandlers(active);
            active.clear();
        };
        canvas.addListener(SWT.FocusOut, release);
        canvas.addListener(SWT.FocusIn, release);
        canvas.addListener(
                SWT.FocusIn,
                event -> actions.forEach((command, action) ->
                        active.add(handlers.activateHandler(command, handler(action), new Focused()))));
    }

    private static AbstractHandler handler(Runnable action) {
        return new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        };
    }

    /** Always holds. Naming the focus makes a handler outrank the text editor's, which names only its part. */
    private static final class Focused extends Expression {
        @Override
        public EvaluationResult evaluate(IEvaluationContext context) {
            return EvaluationResult.TRUE;
        }

        @Override
        public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(ISources.ACTIVE_FOCUS_CONTROL_NAME);
        }
    }
}
