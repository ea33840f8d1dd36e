package org.panelwright.ui.look;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.panelwright.ui.api.Theme;

/** Labels that follow the theme. */
public final class Labels {
    /** For the lesser part of a row in a list. */
    public static final StyledString.Styler MUTED = new StyledString.Styler() {
        @Override
        public void applyStyles(org.eclipse.swt.graphics.TextStyle style) {
            style.foreground = Theme.current().colour(Theme.Role.MUTED);
        }
    };

    private Labels() {}

    public static Label of(Composite parent, String text, Theme.Role role) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        Theme.follow(label, theme -> label.setForeground(theme.colour(role)));
        return label;
    }

    public static Label heading(Composite parent, String text, int pointsLarger) {
        Label label = of(parent, text, Theme.Role.TEXT);
        label.setFont(Typeface.bold(label, pointsLarger));
        return label;
    }
}
