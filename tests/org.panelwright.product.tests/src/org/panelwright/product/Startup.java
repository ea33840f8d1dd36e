package org.panelwright.product;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Lets a test's bundle act inside the product once the workbench is up. The platform's own start-up interface will not
 * do: loading it activates the workbench in the test's process too, which has no display.
 */
public final class Startup {
    private Startup() {}

    /** Runs {@code action} on the UI thread. */
    public static void await(Consumer<Display> action) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isStarting()) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            display.asyncExec(() -> action.accept(display));
        } else {
            CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(() -> await(action));
        }
    }
}
