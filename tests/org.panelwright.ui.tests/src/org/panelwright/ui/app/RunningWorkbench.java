package org.panelwright.ui.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.OpenDesign;
import org.panelwright.ui.api.Snapshot;
import org.panelwright.ui.start.StartPage;

/**
 * One workbench for all tests, on a thread of its own, so that a test can wait while it works. An error in the log fails
 * the test that caused it.
 */
public final class RunningWorkbench implements BeforeEachCallback, AfterEachCallback {
    private static final Duration PATIENCE =
            Duration.ofSeconds(Long.parseLong(System.getenv().getOrDefault("PANELWRIGHT_PATIENCE_SECONDS", "120")));
    private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();
    private static Thread thread;

    @Override
    public void beforeEach(ExtensionContext context) {
        Assumptions.assumeTrue(System.getenv("DISPLAY") != null, "needs an X display, which ./build test provides");
        if (thread == null) {
            Platform.addLogListener((status, bundle) -> {
                if (status.matches(IStatus.ERROR)) {
                    ERRORS.add(status);
                }
            });
            thread = new Thread(
                    () -> {
                        Display.setAppName("Panelwright");
                        Display display = PlatformUI.createDisplay();
                        PlatformUI.createAndRunWorkbench(display, new ApplicationAdvisor(List.of()));
                        display.dispose();
                    },
                    "Workbench");
            thread.start();
            context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(RunningWorkbench.class, (AutoCloseable)
                    RunningWorkbench::stop);
        }
        poll(
                "the workbench",
                () -> PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting());
    }

    private static void stop() throws InterruptedException {
        ui(() -> PlatformUI.getWorkbench().close());
        thread.join(PATIENCE.toMillis());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (thread != null) {
            ui(() -> page().closeAllEditors(false));
            ui(() -> StartPage.open(page()));
            List<IStatus> errors = List.copyOf(ERRORS);
            ERRORS.clear();
            assertEquals(List.of(), errors);
        }
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static <T> T ask(Supplier<T> question) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(question::get);
    }

    public static void ui(Runnable action) {
        ask(() -> {
            action.run();
            return null;
        });
    }

    /** Waits for a condition that is tried on the UI thread. */
    public static void await(String what, BooleanSupplier condition) {
        poll(what, () -> ask(condition::getAsBoolean));
    }

    private static void poll(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "gave up waiting for " + what);
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** Opens a file, and waits for its first compile. */
    public static OpenDesign open(Path file) {
        OpenDesign design = ask(() -> Designs.open(page(), file).orElseThrow());
        compiled(design);
        return design;
    }

    public static Snapshot compiled(OpenDesign design) {
        await("a compile", () -> design.latest().filter(design::isCurrent).isPresent());
        return design.latest().orElseThrow();
    }

    /** Every control of a kind in every window. Call it on the UI thread. */
    public static <T extends Control> Stream<T> all(Class<T> kind) {
        return Stream.of(Display.getCurrent().getShells())
                .flatMap(RunningWorkbench::family)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private static Stream<Control> family(Control control) {
        Stream<Control> children =
                control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(control), children.flatMap(RunningWorkbench::family));
    }

    /** Waits for a dialog with a button, and presses that. */
    public static void press(String label) {
        await(
                label,
                () -> all(org.eclipse.swt.widgets.Button.class)
                        .filter(button -> button.isVisible()
                                && button.getText().replace("&", "").equals(label))
                        .findFirst()
                        .map(button -> {
                            button.notifyListeners(SWT.Selection, new org.eclipse.swt.widgets.Event());
                            return true;
                        })
                        .orElse(false));
    }
}
