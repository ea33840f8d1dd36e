package org.panelwright.ui.api;

import java.util.function.Consumer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Widget;
import org.panelwright.ui.look.Themes;

/** Light or dark, with the colours that every pane and view shares. Colours need no disposing. */
public enum Theme {
    LIGHT,
    DARK;

    /** What a colour is for. */
    public enum Role {
        /** Behind text, tables and views. */
        BACKGROUND(0xFFFFFF, 0x1E2127),
        /** Behind cards and drawings, and of bars. */
        SURFACE(0xF3F4F7, 0x282C34),
        BORDER(0xD5D9E0, 0x3E4451),
        TEXT(0x1F2430, 0xDCE0E8),
        MUTED(0x667085, 0x939BAB),
        ACCENT(0x1F6FEB, 0x5CA4FF),
        /** Behind what is selected. */
        SELECTION(0xD6E6FF, 0x2C4468),
        SUCCESS(0x1A7F37, 0x56D077),
        WARNING(0xB26A00, 0xE8B349),
        ERROR(0xCF222E, 0xFF7070);

        private final int light;
        private final int dark;

        Role(int light, int dark) {
            this.light = light;
            this.dark = dark;
        }
    }

    public static Theme current() {
        return Themes.isDark() ? DARK : LIGHT;
    }

    /** Tells {@code follower} now, and again at each switch until {@code owner} is disposed. */
    public static void follow(Widget owner, Consumer<Theme> follower) {
        Themes.onSwitch(owner, () -> follower.accept(current()));
        follower.accept(current());
    }

    /** Keeps the workbench's style sheet off a widget that sets its own colours. */
    public static void keepColours(Widget widget) {
        widget.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    }

    public boolean isDark() {
        return this == DARK;
    }

    /** The colour as 0xRRGGBB. */
    public int packed(Role role) {
        return isDark() ? role.dark : role.light;
    }

    public Color colour(Role role) {
        return pick(role.light, role.dark);
    }

    /** One of two colours, each 0xRRGGBB, for what the palette does not cover. */
    public Color pick(int light, int dark) {
        int packed = isDark() ? dark : light;
        return new Color(packed >> 16 & 0xFF, packed >> 8 & 0xFF, packed & 0xFF);
    }
}
