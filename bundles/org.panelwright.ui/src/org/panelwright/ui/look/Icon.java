package org.panelwright.ui.look;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.panelwright.files.Severity;

/** The workbench's own icons. Their colours suit both themes. */
public enum Icon {
    PANEL,
    LOGO,
    BANNER,

    NEW,
    OPEN,
    SAVE,
    SAVE_DISABLED,
    ERROR,
    WARNING,
    NOTE,
    FIX,
    STATE,
    SWITCH,
    PICTURE,
    VARIABLE,
    MENU,
    SCENARIO,
    WORD,
    FOLDED,
    UNFOLDED;

    public static Icon of(Severity severity) {
        return valueOf(severity.name());
    }

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromURL(org.osgi.framework.FrameworkUtil.getBundle(Icon.class)
                .getEntry("icons/" + name().toLowerCase(Locale.ROOT) + ".svg"));
    }

    /** A shared image, which lives as long as the display. */
    public org.eclipse.swt.graphics.Image image() {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Icon.class.getName() + name();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
