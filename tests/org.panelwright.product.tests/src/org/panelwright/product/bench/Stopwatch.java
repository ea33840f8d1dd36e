package org.panelwright.product.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.panelwright.product.Startup;
import org.panelwright.ui.api.ActiveDesign;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;

/** Runs inside the product, and notes the time from each key to the first paint of the simulator after its compile. */
public final class Stopwatch implements BundleActivator, OpenDesign.Listener {
    static final String FILE = "stopwatch.txt";

    private OpenDesign design;
    private long pressed;
    private boolean compiled;

    @Override
    public void start(BundleContext context) {
        Startup.await(display -> {
            display.addFilter(SWT.Verify, this::typed);
            display.addFilter(SWT.Paint, this::painting);
            note("ready");
        });
    }

    private void typed(Event event) {
        if (!(event.widget instanceof StyledText text && text.isFocusControl())) {
            return;
        }
        pressed = System.nanoTime();
        compiled = false;
        if (design == null) {
            design = ActiveDesign.in(
                            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage())
                    .orElseThrow();
            design.addListener(this);
        }
    }

    @Override
    public boolean isPreview() {
        return true;
    }

    @Override
    public void compiled(Snapshot snapshot) {
        compiled = design.isCurrent(snapshot);
    }

    private void painting(Event event) {
        if (compiled && event.widget.getClass() == Canvas.class && inSimulator((Control) event.widget)) {
            compiled = false;
            event.display.asyncExec(() -> note(String.valueOf((System.nanoTime() - pressed) / 1_000_000)));
        }
    }

    private static boolean inSimulator(Control control) {
        return control instanceof CTabFolder tabs
                ? tabs.getSelection().getText().equals("Simulator")
                : control != null && inSimulator(control.getParent());
    }

    private static void note(String line) {
        try {
            Files.writeString(Path.of(FILE), line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stop(BundleContext context) {}
}
