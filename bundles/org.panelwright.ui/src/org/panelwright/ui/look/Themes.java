package org.panelwright.ui.look;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Knows and switches the workbench's theme. */
public final class Themes {
    private static final String LIGHT = "org.panelwright.ui.light";
    private static final String DARK = "org.panelwright.ui.dark";
    private static final List<Runnable> FOLLOWERS = new CopyOnWriteArrayList<>();

    private Themes() {}

    public static boolean isDark() {
        return engine().map(IThemeEngine::getActiveTheme)
                .filter(theme -> theme.getId().contains("dark"))
                .isPresent();
    }

    public static void onSwitch(Widget owner, Runnable follower) {
        FOLLOWERS.add(follower);
        owner.addListener(SWT.Dispose, event -> FOLLOWERS.remove(follower));
    }

    public static void switchTo(boolean dark) {
        engine().ifPresent(engine -> engine.setTheme(dark ? DARK : LIGHT, true));
        FOLLOWERS.forEach(Runnable::run);
    }

    private static Optional<IThemeEngine> engine() {
        return PlatformUI.isWorkbenchRunning()
                ? Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class))
                : Optional.empty();
    }
}
