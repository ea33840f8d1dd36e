package org.panelwright.ui.look;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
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

    /** Takes up the user's last choice or, while there is none, the desktop's. */
    public static void restore() {
        String chosen = InstanceScope.INSTANCE
                .getNode("org.eclipse.e4.ui.css.swt.theme")
                .get("themeid", "");
        apply(chosen.isEmpty() ? Display.isSystemDarkTheme() : chosen.equals(DARK), false);
    }

    public static void switchTo(boolean dark) {
        apply(dark, true);
        FOLLOWERS.forEach(Runnable::run);
    }

    private static void apply(boolean dark, boolean remember) {
        if (dark || isDark() || Display.isSystemDarkTheme()) {
            darkenNativeWidgets(dark);
        }
        engine().ifPresent(engine -> engine.setTheme(dark ? DARK : LIGHT, remember));
    }

    /** Style sheets do not reach menus, scroll bars and buttons. Each SWT port has an unpublished switch for those. */
    private static void darkenNativeWidgets(boolean dark) {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            Platform.getLog(Themes.class).warn("Menus and scroll bars keep the desktop's theme.", e);
        }
    }

    private static Optional<IThemeEngine> engine() {
        return PlatformUI.isWorkbenchRunning()
                ? Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class))
                : Optional.empty();
    }
}
