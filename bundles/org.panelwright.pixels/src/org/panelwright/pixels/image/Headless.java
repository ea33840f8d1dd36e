package org.panelwright.pixels.image;

/** Keeps AWT from opening the display that DISPLAY names, which may be gone or, in the IDE, is SWT's. */
public final class Headless {
    private Headless() {}

    /** To be called before the first use of any AWT class. */
    public static void ensure() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
}
